import type { Constraint } from '../constraints/constraint';
import { Endpoint } from '../table/endpoint';
import { everyLevel, type Level } from '../table/level';
import { buildMatch } from './build-match';
import { findClaim } from './claims';
import type { Match } from './match';
import { LevelMatch, tryLevel, type MatchContext } from './try-level';

/** `cause` is null when the level's constraints matched, and it was the rest of the path that did not. */
export type OnRefusal = (level: Level, cause: Constraint | 'claimed' | null) => void;

/**
 * The definition of matching: each level in written order, depth first. `path` has no leading slash. The index gives
 * the same answers, but spares the converters and constraints of an include in which no route could take the path.
 */
export function walk(
  roots: readonly Level[],
  path: string,
  context: MatchContext,
  onRefusal?: OnRefusal,
): Match | null {
  const endpoints = context.escapes ? everyLevel(roots).filter((level) => level instanceof Endpoint) : [];

  function isClaimed({ order }: Endpoint, { segmentSlashes }: LevelMatch): boolean {
    try {
      return findClaim(endpoints.slice(0, order), `/${path}`, context, segmentSlashes) !== null;
    } catch (thrown) {
      if (onRefusal) return true;
      throw thrown;
    }
  }

  function walkLevels(levels: readonly Level[], above: LevelMatch | undefined): Match | null {
    for (const level of levels) {
      const step = (onRefusal ? tryForListing : tryLevel)(level, above, above ? above.rest : path, context);
      if (!(step instanceof LevelMatch)) {
        onRefusal?.(level, step);
      } else if (level instanceof Endpoint) {
        const match = buildMatch(level, step, context);
        if (match && !isClaimed(level, step)) return match;
        onRefusal?.(level, match && 'claimed');
      } else {
        const match = walkLevels(level.children ?? [], step);
        if (match) return match;
      }
    }
    return null;
  }

  return walkLevels(roots, undefined);
}

/** The list of what was tried must still be made when a converter that the index spared throws. */
function tryForListing(...args: Parameters<typeof tryLevel>): ReturnType<typeof tryLevel> {
  try {
    return tryLevel(...args);
  } catch {
    return args[0].own.at(-1) ?? null;
  }
}
