import type { Template } from '../patterns/filler';
import type { Parts } from '../syntax/model';

/** The places that positional values can take, in order: a parameter, or a choice between lists of places. */
export type Place = Slot | { readonly options: readonly (readonly Place[])[] };

export interface Slot {
  readonly key: string;
  fits(value: unknown): boolean;
}

// Django tries every way of spreading values over optional groups, and checks only the finished URL. Past this
// many optional groups that takes too long, so each value must then fit its own group.
const MOST_FREE_CHOICES = 5;
const MOST_SPREADS = 2 ** MOST_FREE_CHOICES;

export function placesIn(template: Template, parts: Parts = template.pattern.parts): Place[] {
  return parts.flatMap((part): Place[] => {
    if (part.kind === 'capture') {
      return [{ key: template.keys[part.index], fits: (value) => template.fits(part.index, value) }];
    }
    if (part.kind === 'choice') {
      const options = part.branches.map((branch) => placesIn(template, branch));
      return options.some((option) => option.length > 0) ? [{ options }] : [];
    }
    if (part.kind !== 'repeat' && part.kind !== 'atomic') return [];
    const inner = placesIn(template, part.parts);
    // Django leaves an optional group out before it tries it filled.
    return part.kind === 'repeat' && part.min === 0 && inner.length > 0 ? [{ options: [[], inner] }] : inner;
  });
}

function countChoices(places: readonly Place[]): number {
  return places.reduce((sum, place) => sum + ('options' in place ? 1 + countChoices(place.options.flat()) : 0), 0);
}

/** The first few ways to give each value a key, in Django's order. Slots that `isFilled` take no value. */
export function spread(
  places: readonly Place[],
  values: readonly unknown[],
  isFilled: (key: string) => boolean,
): string[][] {
  // With no choice to make, there is one way at most. Routes that share a name often differ only in their count.
  if (places.every((place): place is Slot => 'key' in place)) {
    const keys: string[] = [];
    for (const { key } of places) if (!isFilled(key) && !keys.includes(key)) keys.push(key);
    return keys.length === values.length ? [keys] : [];
  }
  const strict = countChoices(places) > MOST_FREE_CHOICES;
  const spreads: string[][] = [];
  // What follows a place never varies, so a place that led nowhere with some number of values used always will.
  const deadEnds = new Map<Place, Set<number>>();

  function visit(pending: readonly Place[], keys: string[]): void {
    const place = pending.at(0);
    if (spreads.length >= MOST_SPREADS || (place && deadEnds.get(place)?.has(keys.length))) return;
    if (!place) {
      if (keys.length === values.length) spreads.push(keys);
      return;
    }
    const found = spreads.length;
    const rest = pending.slice(1);
    if ('options' in place) {
      for (const option of place.options) visit([...option, ...rest], keys);
    } else if (isFilled(place.key) || keys.includes(place.key)) {
      visit(rest, keys);
    } else if (keys.length < values.length && (!strict || place.fits(values[keys.length]))) {
      visit(rest, [...keys, place.key]);
    }
    if (spreads.length === found) deadEnds.set(place, (deadEnds.get(place) ?? new Set<number>()).add(keys.length));
  }

  visit(places, []);
  return spreads;
}
