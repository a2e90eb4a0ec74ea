// A needless escape never matches a route's literal text. It must not carry a path past that route and its guards
// either, to something that decodes it. So a route has a claim on every path whose plain spelling it would take.
import type { NeedlessEscapes } from '../patterns/escapes';
import type { Endpoint } from '../table/endpoint';
import { matchEndpoint } from './build-match';
import type { Match } from './match';
import type { MatchContext } from './try-level';

/** A `%2F` may be a plain slash, or else part of a `segment`'s value. Those in `exempt` can only be the latter. */
function plainReadings(path: string, escapes: NeedlessEscapes, exempt: readonly number[]): NeedlessEscapes[] {
  const kept = new Set(exempt);
  const slashes = [...escapes].filter(([fromEnd]) => path[path.length - fromEnd] === '/');
  const needed = new Map(slashes.filter(([fromEnd, escape]) => escape === '' || kept.has(fromEnd)));
  if (needed.size === escapes.size) return [];
  if (needed.size === slashes.length) return [needed];
  // An include's prefix takes all that it can, so the reading in which no segment may have them is still needed.
  return [needed, new Map(slashes.map(([fromEnd]) => [fromEnd, needed.get(fromEnd) ?? '']))];
}

/**
 * The match that one of `rivals` has for the path's plain spelling. They are the endpoints that have refused it as it
 * was sent. `exempt` are the escaped slashes that a later route takes in a `segment`.
 */
export function findClaim(
  rivals: readonly Endpoint[],
  path: string,
  context: MatchContext,
  exempt: readonly number[] = [],
): Match | null {
  if (!context.escapes || rivals.length === 0) return null;
  for (const reading of plainReadings(path, context.escapes, exempt)) {
    const plain = { ...context, escapes: reading.size > 0 ? reading : undefined };
    for (const rival of rivals) {
      const match = matchEndpoint(rival, path, plain);
      if (match) return match;
    }
  }
  return null;
}
