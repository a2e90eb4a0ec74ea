// Whether the path of a `use` covers a route. Both `always` and `never` are sure, and any doubt is `sometimes`.
import {
  Condition,
  emit,
  everyPart,
  PathConstraint,
  remember,
  shortestLength,
  type Constraint,
  type Part,
} from '@urlconf/core/internal';
import { pathPartsOf, takesSlash } from '../lock/paths';
import type { Spot } from './spelling';

export type Cover = 'always' | 'sometimes' | 'never';

/** It takes any one segment, only some, all the rest of the path, or what cannot be told. */
interface Variable {
  readonly kind: 'any' | 'some' | 'rest' | 'unknown';
  /** Two with one origin are the same part of a common prefix. */
  readonly origin: object;
}

type Segment = string | Variable;

const mayHoldSlash = (part: Part): boolean =>
  everyPart([part]).some((each) => takesSlash(each) || each.kind === 'backreference');

function segmentsOf(constraints: readonly Constraint[]): Segment[] {
  const segments: Segment[] = [''];
  function extend(more: Segment): void {
    const last = segments.pop() as Segment;
    const [variable] = [last, more].filter((each) => typeof each !== 'string');
    const isUnknown = [last, more].some((each) => typeof each !== 'string' && ['rest', 'unknown'].includes(each.kind));
    if (last === '' || more === '') segments.push(last || more);
    else
      segments.push(
        variable ? { ...variable, kind: isUnknown ? 'unknown' : 'some' } : (last as string) + (more as string),
      );
  }
  for (const constraint of constraints) {
    if (constraint instanceof Condition) continue;
    const pattern =
      constraint instanceof PathConstraint && constraint.pattern.anchored ? constraint.pattern : undefined;
    if (!pattern) extend({ kind: 'unknown', origin: constraint });
    for (const part of pattern?.parts ?? []) {
      if (part.kind === 'text') {
        const [first, ...others] = part.text.toLowerCase().split('/');
        extend(first);
        segments.push(...others);
      } else if (part.kind !== 'end') {
        const converter = part.kind === 'capture' ? pattern?.parameters[part.index].converter?.name : undefined;
        const isUnknown = mayHoldSlash(part) || shortestLength([part]) === 0;
        extend({
          kind: converter === 'segment' ? 'any' : converter === 'path' ? 'rest' : isUnknown ? 'unknown' : 'some',
          origin: part,
        });
      }
    }
    const hasEnd = pattern?.parts.at(-1)?.kind === 'end';
    if (pattern && (constraint as PathConstraint).takesRest && !hasEnd) extend({ kind: 'unknown', origin: constraint });
  }
  return segments;
}

const known = new WeakMap<Spot, Segment[]>();

/** Without the slash at the end, unless the spot needs it. */
const segmentsAt = (spot: Spot, keepsSlash: boolean): Segment[] => {
  const segments = remember(known, spot, () => segmentsOf(spot.constraints));
  return !keepsSlash && segments.at(-1) === '' ? segments.slice(0, -1) : segments;
};

function coverBy(guard: Spot, route: Spot): Cover {
  const wanted = segmentsAt(guard, guard.end === 'exact');
  const own = segmentsAt(route, false);
  let cover: Cover = 'always';
  for (const [at, need] of wanted.entries()) {
    const has = own.at(at);
    const [needs, is] = [need, has].map((each) => (typeof each === 'object' ? each.kind : 'text'));
    if (typeof need === 'object' && typeof has === 'object' && need.origin === has.origin) continue;
    if (has === undefined) return route.end === 'open' || need === '' || needs === 'unknown' ? 'sometimes' : 'never';
    if (needs === 'rest' && at === wanted.length - 1 && is !== 'unknown' && has !== '') return cover;
    if ([needs, is].some((kind) => kind === 'rest' || kind === 'unknown')) return 'sometimes';
    if (needs === 'text' && is === 'text' && need !== has) return 'never';
    if (needs === 'some' || (needs === 'text' && is !== 'text') || (needs === 'any' && has === '')) cover = 'sometimes';
  }
  if (guard.end === 'open') return cover;
  const further = own.at(wanted.length);
  if (further !== undefined) return typeof further === 'object' && further.kind === 'unknown' ? 'sometimes' : 'never';
  return guard.end === 'optional' && route.end !== 'open' ? cover : 'sometimes';
}

export function coverOf(guard: readonly Spot[], route: Spot): Cover {
  const covers = guard.map((spot) => coverBy(spot, route));
  // A wildcard that may be empty is two spots: the root, and all below it.
  const isEverywhere =
    guard.some(isRoot) && guard.some((spot) => (segmentsAt(spot, true)[0] as Variable).kind === 'rest');
  return isEverywhere || covers.includes('always') ? 'always' : covers.includes('sometimes') ? 'sometimes' : 'never';
}

export const isRoot = (spot: Spot): boolean => segmentsAt(spot, false).length === 0;

function sourceOf(constraints: readonly Constraint[]): string {
  const parts = pathPartsOf({ constraints }).filter(({ kind }) => kind !== 'end');
  return emit(parts).source.replaceAll('\\u{2f}', '/').replaceAll('{1,}', '+');
}

function sourcesOf(spots: readonly Spot[]): string[] {
  return spots.map(({ constraints, end }) => {
    const source = sourceOf(constraints);
    const last = constraints.at(-1);
    // A regex says by itself where it ends.
    if (last instanceof PathConstraint && last.pattern.syntax === 'regex' && end === 'open') {
      // A router at /a sees `/` for /a too, so a regex that needs only that slash also covers the bare prefix.
      const prefix = sourceOf(constraints.slice(0, -1));
      const coversBare = shortestLength(last.pattern.parts) === 0 && /.\/$/.test(prefix) && source.startsWith(prefix);
      return coversBare ? `${prefix.slice(0, -1)}(?:/|$)${source.slice(prefix.length)}` : source;
    }
    return end === 'exact' ? `${source}$` : source.replace(/\/$/, '') + (end === 'open' ? '(?:/|$)' : '/?$');
  });
}

/** One regex for the whole paths on which some of these run. */
export function regexOf(uses: readonly { spots: readonly Spot[]; except?: readonly Spot[] }[]): RegExp {
  const sources = uses.flatMap(({ spots, except = [] }) => {
    const unless = except.length > 0 ? `(?!${sourcesOf(except).join('|')})` : '';
    return sourcesOf(spots).map((source) => unless + source);
  });
  return new RegExp([...new Set(sources)].map((source) => `^${source}`).join('|'), 'u');
}
