import type { Constraint } from '../constraints/constraint';
import { Endpoint } from '../table/endpoint';
import type { Level } from '../table/level';
import { buildMatch } from './build-match';
import type { Match } from './match';
import { LevelMatch, tryLevel, type MatchContext } from './try-level';

/** `constraint` is null when the level's constraints matched, and it was the rest of the path that did not. */
export type OnRefusal = (level: Level, constraint: Constraint | null) => void;

/**
 * The definition of matching: each level in written order, depth first. `path` has no leading slash. The index gives
 * the same answers, but spares the converters and constraints of an include in which no route could take the path.
 */
export function walk(
  levels: readonly Level[],
  path: string,
  context: MatchContext,
  onRefusal?: OnRefusal,
  above?: LevelMatch,
): Match | null {
  for (const level of levels) {
    const step = (onRefusal ? tryForListing : tryLevel)(level, above, path, context);
    if (!(step instanceof LevelMatch)) {
      onRefusal?.(level, step);
    } else if (level instanceof Endpoint) {
      const match = buildMatch(level, step, context);
      if (match) return match;
      onRefusal?.(level, null);
    } else {
      const match = walk(level.children ?? [], step.rest, context, onRefusal, step);
      if (match) return match;
    }
  }
  return null;
}

/** The list of what was tried must still be made when a converter that the index spared throws. */
function tryForListing(...args: Parameters<typeof tryLevel>): ReturnType<typeof tryLevel> {
  try {
    return tryLevel(...args);
  } catch {
    return args[0].own.at(-1) ?? null;
  }
}
