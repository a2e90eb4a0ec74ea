import { BOOLEAN, checkOptions, OBJECT, STRING, STRINGS, type OptionRule } from '../check-options';
import { isAbsent, isList, isRecord, show, type Params } from '../values';

export type QueryParams = Readonly<Params> | Iterable<readonly [string, unknown]>;

export interface ReverseOptions<Query = QueryParams> {
  /** An object, whose arrays repeat their key; or pairs, as in URLSearchParams. Absent values are left out. */
  readonly query?: Query;
  readonly fragment?: string | number;
  /** The instance namespace to prefer. */
  readonly currentApp?: string;
  /** Values for parameters that the route needs and the call leaves out. */
  readonly defaults?: Readonly<Params>;
  /** Parameters that are not to be filled in from the request or from defaults. */
  readonly omit?: readonly string[];
  readonly language?: string;
  /** Always gives a full URL. */
  readonly absolute?: boolean;
}

export interface CurrentOptions<Query = QueryParams> extends ReverseOptions<Query> {
  /** Keeps the request's query. The call's `query` wins, and `null` there drops a key. */
  readonly keepQuery?: boolean;
}

export interface IsCurrentOptions<Query = QueryParams> {
  /** These keys must have these values too. One that is null or undefined must be absent, or have its default. */
  readonly query?: Query;
}

// Templates and JSON say null where code says undefined.
const orNull = ([expected, accepts]: OptionRule): OptionRule => [expected, (value) => value === null || accepts(value)];

const RULES: Readonly<Record<keyof ReverseOptions, OptionRule>> = {
  query: orNull(['an object, pairs or URLSearchParams', (value) => typeof value === 'object']),
  fragment: orNull(['a string', (value) => typeof value === 'string' || typeof value === 'number']),
  currentApp: orNull(STRING),
  defaults: orNull(OBJECT),
  omit: orNull(STRINGS),
  language: orNull(STRING),
  absolute: orNull(BOOLEAN),
};

export const CURRENT_OPTIONS = { ...RULES, keepQuery: orNull(BOOLEAN) };
export const IS_CURRENT_OPTIONS = { query: RULES.query };

export function checkReverseOptions(options: unknown): void {
  if (!isRecord(options) || !areUsual(options)) checkOptions('reverse()', options, RULES);
}

/** Going by the rules would take as long as building the URL. */
function areUsual(options: Params): boolean {
  for (const key in options) {
    const value = options[key];
    if (typeof value === 'string') {
      if (key !== 'currentApp' && key !== 'fragment' && key !== 'language') return false;
    } else if (key === 'query' ? typeof value !== 'object' : key !== 'absolute' || typeof value !== 'boolean')
      return false;
  }
  return true;
}

export function checkParams(params: unknown): void {
  if (isAbsent(params) || isRecord(params) || isList(params)) return;
  throw new TypeError(`reverse() takes its parameters as an object or an array, as in [${show(params)}].`);
}

/** For options that serve more than one call. An iterator could be read only by the first. */
export function withLastingQuery<Options extends ReverseOptions | undefined>(options: Options): Options {
  const query = options?.query as Partial<Iterator<unknown> & Iterable<unknown>> | undefined;
  return query?.[Symbol.iterator] && query.next
    ? { ...options, query: Array.from(query as Iterable<unknown>) }
    : options;
}
