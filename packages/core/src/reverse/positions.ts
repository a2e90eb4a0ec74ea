import type { Filler } from '../patterns/filler';
import type { Parts } from '../syntax/model';
import { remember } from '../values';

/** Where a value that is given by position can go: to a parameter, or into one of several optional stretches. */
export type Position = Slot | { readonly options: readonly (readonly Position[])[] };

export interface Slot {
  readonly key: string;
  fits(value: unknown): boolean;
}

// Django tries every way of spreading values over optional groups, and checks only the finished URL. Past this
// many optional groups that takes too long, so each value must then fit its own group.
const MOST_FREE_CHOICES = 5;
const MOST_SPREADS = 2 ** MOST_FREE_CHOICES;

export function positionsIn(filler: Filler, parts: Parts = filler.pattern.parts): Position[] {
  return parts.flatMap((part): Position[] => {
    if (part.kind === 'capture') {
      return [{ key: filler.keys[part.index], fits: (value) => filler.fits(part.index, value) }];
    }
    if (part.kind === 'choice') {
      const options = part.branches.map((branch) => positionsIn(filler, branch));
      return options.some((option) => option.length > 0) ? [{ options }] : [];
    }
    if (part.kind !== 'repeat' && part.kind !== 'atomic') return [];
    const inner = positionsIn(filler, part.parts);
    // Django leaves an optional group out before it tries it filled.
    return part.kind === 'repeat' && part.min === 0 && inner.length > 0 ? [{ options: [[], inner] }] : inner;
  });
}

function countChoices(positions: readonly Position[]): number {
  return positions.reduce(
    (sum, position) => sum + ('options' in position ? 1 + countChoices(position.options.flat()) : 0),
    0,
  );
}

/** Whether the ways to spread values depend on the values, and not only on how many there are. */
export const spreadsByValue = (positions: readonly Position[]): boolean => countChoices(positions) > MOST_FREE_CHOICES;

/** The first few ways to give each value a key, in Django's order. Slots that `isFilled` take no value. */
export function spread(
  positions: readonly Position[],
  values: readonly unknown[],
  isFilled: (key: string) => boolean,
): string[][] {
  const strict = spreadsByValue(positions);
  const spreads: string[][] = [];
  // What follows a position never varies, so a position that led nowhere with some number of values used always will.
  const deadEnds = new Map<Position, Set<number>>();

  function visit(pending: readonly Position[], keys: string[]): void {
    const position = pending.at(0);
    if (spreads.length >= MOST_SPREADS || (position && deadEnds.get(position)?.has(keys.length))) return;
    if (!position) {
      if (keys.length === values.length) spreads.push(keys);
      return;
    }
    const found = spreads.length;
    const rest = pending.slice(1);
    if ('options' in position) {
      for (const option of position.options) visit([...option, ...rest], keys);
    } else if (isFilled(position.key) || keys.includes(position.key)) {
      visit(rest, keys);
    } else if (keys.length < values.length && (!strict || position.fits(values[keys.length]))) {
      visit(rest, [...keys, position.key]);
    }
    if (spreads.length === found) remember(deadEnds, position, () => new Set<number>()).add(keys.length);
  }

  visit(positions, []);
  return spreads;
}
