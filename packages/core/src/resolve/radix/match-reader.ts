import { wholeTextTest } from '../../patterns/whole-text';
import { keepText } from '../../syntax/builtin-converters';
import type { Parts } from '../../syntax/model';
import type { Destination } from '../../table/endpoint';
import { NO_PARAMS, remember, setOwn, type Params } from '../../values';
import { generate } from '../../generate';
import { Match, NO_ARGS } from '../match';

/** Where one keyword argument comes from: a run of the path, a group of the host's regex, or the extra kwargs. */
export interface Field {
  /** Absent for text that is only checked. */
  readonly name: string | undefined;
  readonly run?: number;
  readonly group?: number;
  readonly isExtra?: boolean;
  /** What the run's text has to match. */
  readonly parts?: Parts;
  readonly toValue?: (text: string) => unknown;
}

/**
 * Run `n` of the path lies between `bounds[2 * n]` and `bounds[2 * n + 1]`. Undefined when a text or a converter
 * declines.
 */
type Read = (
  path: string,
  bounds: Int32Array,
  host: readonly string[] | null,
  destination: Destination,
  wantsParams: boolean | undefined,
) => Match | undefined;

/** Makes an endpoint's match from what the trees found. */
export interface MatchReader {
  readonly read: Read;
  readonly needsHost: boolean;
}

interface CheckedField extends Field {
  readonly fits: ((text: string) => boolean) | undefined;
}

/** Routes with the same parameters share a reader, which keeps it in the cache and hot enough to be optimised. */
export class MatchReaders {
  private readonly shared = new Map<string, MatchReader>();
  private readonly converters: unknown[] = [];

  for(fields: readonly Field[], needsHost: boolean): MatchReader {
    const key = JSON.stringify([needsHost, fields.map((field) => [field, this.numberOf(field.toValue)])]);
    return remember(this.shared, key, () => {
      const checked = fields.map((field) => ({
        ...field,
        toValue: field.toValue === keepText ? undefined : field.toValue,
        fits: field.parts && wholeTextTest(field.parts),
      }));
      return { read: generatedReader(checked) ?? plainReader(checked), needsHost };
    });
  }

  private numberOf(converter: unknown): number {
    if (!this.converters.includes(converter)) this.converters.push(converter);
    return this.converters.indexOf(converter);
  }
}

// Both readers cut out and check every text before converting any. A converter may call match() itself, which
// overwrites the bounds, and none should see a text of a route that does not match.
function plainReader(fields: readonly CheckedField[]): Read {
  return (path, bounds, host, destination) => {
    const texts = fields.map(
      ({ run, group = 0 }) =>
        (run === undefined ? host?.[group] : path.slice(bounds[2 * run], bounds[2 * run + 1])) as string,
    );
    if (fields.some(({ fits }, index) => fits && !fits(texts[index]))) return undefined;
    const kwargs: Params = {};
    const captured = destination.extraKwargs === NO_PARAMS ? kwargs : {};
    for (const [index, { name, toValue, isExtra }] of fields.entries()) {
      if (name === undefined) continue;
      const value = isExtra ? destination.extraKwargs[name] : toValue ? toValue(texts[index]) : texts[index];
      if (value === undefined && !isExtra) return undefined;
      setOwn(kwargs, name, value);
      if (!isExtra && captured !== kwargs) setOwn(captured, name, value);
    }
    return new Match(destination, NO_ARGS, kwargs, captured, '');
  };
}

/** An object literal is made in one step, where assigning computed keys, or spreading, looks each one up. */
function generatedReader(fields: readonly CheckedField[]): Read | undefined {
  // In a literal, `__proto__` would set the prototype.
  if (fields.some(({ name }) => name === '__proto__')) return undefined;
  const each = (write: (field: CheckedField, index: number) => string | false | undefined): string =>
    fields.map((field, index) => write(field, index) || '').join('');
  const sourceOf = ({ name, run, group, isExtra }: CheckedField): string => {
    if (isExtra) return `destination.extraKwargs[${JSON.stringify(name)}]`;
    return run === undefined ? `host[${group}]` : `path.slice(bounds[${2 * run}], bounds[${2 * run + 1}])`;
  };
  const literal = (withExtras: boolean): string =>
    `{ ${each(({ name, isExtra }, n) => name !== undefined && (withExtras || !isExtra) && `${JSON.stringify(name)}: value${n},`)} }`;
  const source = `${each((_, n) => `const { fits: fits${n}, toValue: toValue${n} } = fields[${n}];`)}
    return (path, bounds, host, destination, wantsParams) => {
      ${each((field, n) => `let value${n} = ${sourceOf(field)};`)}
      ${each(({ fits }, n) => fits && `if (!fits${n}(value${n})) return;`)}
      ${each(({ toValue }, n) => toValue && `if ((value${n} = toValue${n}(value${n})) === undefined) return;`)}
      const kwargs = ${literal(true)};
      const captured = ${fields.some(({ isExtra }) => isExtra) ? literal(false) : 'kwargs'};
      return new Match(destination, NO_ARGS, kwargs, captured, '', wantsParams === true ? ${literal(true)} : undefined);
    }`;
  return generate<Read>(source, { fields, Match, NO_ARGS });
}
