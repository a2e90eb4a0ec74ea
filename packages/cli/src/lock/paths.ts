// The paths that a route takes, as parts that the search for witnesses can read.
import {
  capturesIn,
  CharSet,
  everyPart,
  isBuiltin,
  parametersOf,
  PathConstraint,
  remember,
  rewrite,
  UriTemplate,
  type Constraint,
  type Endpoint,
  type Part,
  type Parts,
  type Pattern,
} from '@urlconf/core/internal';
import { templatesOf } from '../openapi/templates';
import { ANY_TEXT, MOST_COPIES } from './witnesses';

const VALUE: Part = { kind: 'repeat', min: 1, parts: [{ kind: 'set', source: '[^/,]', sample: 'a' }] };

export const text = (written: string): Part => ({ kind: 'text', text: written });

/** What each parameter takes, in order. One without a name has its position among those as its key. */
export type Values = ReadonlyMap<string, Parts>;

/** Without those of a host. */
export const pathPatternsOf = ({ constraints }: Pick<Endpoint, 'constraints'>): Pattern[] =>
  constraints.flatMap((each) => (each instanceof PathConstraint ? each.pattern : []));

/** `replace` may give other parts for a parameter. */
export function pathPartsOf(
  { constraints, isOpen = false }: { readonly constraints: readonly Constraint[]; readonly isOpen?: boolean },
  replace?: (key: string, parts: Parts) => Parts | undefined,
): Parts {
  let position = 0;
  function partsOf(constraint: Constraint): Parts {
    if (constraint instanceof PathConstraint) {
      const { anchored, parameters, parts: own } = constraint.pattern;
      const keys =
        replace && new Map(capturesIn(own).map(({ index }) => [index, parameters[index].name ?? String(position++)]));
      const parts = keys
        ? rewrite(own, (part) => {
            const key = part.kind === 'capture' ? keys.get(part.index) : undefined;
            return (key !== undefined && replace(key, (part as { parts: Parts }).parts)) || part;
          })
        : own;
      return [...(anchored ? [] : [ANY_TEXT]), ...parts, ...(constraint.takesRest ? [ANY_TEXT] : [])];
    }
    if (!(constraint instanceof UriTemplate)) return [];
    const branches = templatesOf([constraint], () => undefined).map(([, ...pieces]) =>
      pieces.map((piece) => (typeof piece === 'string' ? text(decodeURIComponent(piece)) : VALUE)),
    );
    return [{ kind: 'choice', branches }];
  }
  return [text('/'), ...constraints.flatMap(partsOf), ...(isOpen ? [ANY_TEXT] : [])];
}

/** The same, with any text in the place of each constraint whose paths cannot be known. */
export function roughPartsOf({ constraints, isOpen }: Endpoint, isOpaque: (constraint: Constraint) => boolean): Parts {
  const inner = constraints.flatMap((each) =>
    isOpaque(each) ? ANY_TEXT : pathPartsOf({ constraints: [each] }).slice(1),
  );
  return [text('/'), ...inner, ...(isOpen ? [ANY_TEXT] : [])];
}

export const hasOwnConverter = ({ constraints }: Endpoint): boolean =>
  parametersOf(constraints).some(({ converter }) => converter && !isBuiltin(converter));

export function valuesOf(endpoint: Endpoint): Values {
  const values = new Map<string, Parts>();
  pathPartsOf(endpoint, (key, parts) => void values.set(key, parts));
  return values;
}

export const takesSlash = (part: Part): boolean =>
  part.kind === 'text' ? part.text.includes('/') : part.kind === 'set' && CharSet.of(part).has(0x2f);

export function hasRunOfSlashes(parts: Parts): boolean {
  const end = parts.findIndex(({ kind }) => kind === 'end');
  return everyPart(end < 0 ? parts : parts.slice(0, end)).some((part) => part.kind === 'set' && takesSlash(part));
}

/** Whether its first try takes a whole segment, if any try does. `pt|pt-br` would stop at `pt`. */
function takesAllItCan(parts: Parts): boolean {
  const inner = everyPart(parts);
  const runs = inner.filter((part) => part.kind === 'repeat' && part.min !== part.max);
  const isPlain = (part: Part): boolean =>
    part.kind === 'repeat'
      ? !part.lazy && part.parts.length === 1 && part.parts[0].kind === 'set'
      : ['text', 'set', 'capture'].includes(part.kind);
  return runs.length <= 1 && inner.every(isPlain);
}

/**
 * An include never gives back what it has taken. That changes nothing if it can end in only one place, as it can when a
 * slash or the end of the path comes next. `later` has the patterns after it.
 */
export function endsInOnePlace({ parts, anchored }: Pattern, later: readonly Pattern[]): boolean {
  const varying = parts.filter(({ kind }) => kind !== 'text');
  if (!anchored || varying.length === 0) return anchored;
  if (everyPart(varying).some(takesSlash)) return false;
  const last = parts.at(-1);
  if (last?.kind === 'text' && last.text.endsWith('/')) return true;
  const next = later.flatMap((each) => each.parts).find(({ kind }) => kind !== 'start');
  const endsSegment = next?.kind === 'end' || (next?.kind === 'text' && next.text.startsWith('/'));
  const lastSegment = parts.slice(parts.findLastIndex(takesSlash) + 1);
  return endsSegment && later.every((each) => each.anchored) && takesAllItCan(lastSegment);
}

const sampledRoutes = new WeakMap<Endpoint, boolean>();

/** Whether the search for witnesses sees only roughly which paths the route takes. */
export const isOnlySampled = (endpoint: Endpoint): boolean =>
  remember(sampledRoutes, endpoint, () => needsSamples(endpoint));

function needsSamples(endpoint: Endpoint): boolean {
  const patterns = pathPatternsOf(endpoint);
  const isIrregular = (part: Part): boolean =>
    part.kind === 'repeat'
      ? (part.max ?? part.min) > MOST_COPIES
      : ['look', 'assertion', 'backreference', 'atomic'].includes(part.kind);
  return (
    !patterns.slice(0, -1).every((pattern, at) => endsInOnePlace(pattern, patterns.slice(at + 1))) ||
    everyPart(pathPartsOf(endpoint)).some(isIrregular)
  );
}
