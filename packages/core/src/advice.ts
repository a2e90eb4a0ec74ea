import { distance } from 'fastest-levenshtein';
import { ImproperlyConfigured } from './errors';
import { isRecord, show } from './values';

const MOST_SUGGESTIONS = 3;
const LONGEST_COMPARED = 200;

const lastPart = (name: string): string => name.slice(Math.max(name.lastIndexOf(':'), name.lastIndexOf('.')) + 1);

/** Edit distance, except that two swapped letters are one slip. */
function slipsBetween(a: string, b: string): number {
  const edits = distance(a, b);
  return edits === 2 && [...a].sort().join() === [...b].sort().join() ? 1 : edits;
}

/** " Did you mean …?" with the known names nearest to `wanted`, or nothing when none is near. */
export function didYouMean(wanted: string, known: Iterable<string>): string {
  const target = wanted.slice(0, LONGEST_COMPARED).toLowerCase();
  const tolerance = 1 + Math.floor(lastPart(target).length / 5);
  const near = Array.from(new Set(known), (name) => {
    const candidate = name.toLowerCase();
    // A forgotten or wrong namespace counts as a slip and a half.
    const slips = Math.min(slipsBetween(target, candidate), slipsBetween(lastPart(target), lastPart(candidate)) + 1.5);
    return { name, slips };
  })
    .filter(({ name, slips }) => slips <= tolerance + 0.5 && name !== wanted)
    .sort((a, b) => a.slips - b.slips)
    .slice(0, MOST_SUGGESTIONS);
  return near.length > 0 ? ` Did you mean ${near.map(({ name }) => show(name)).join(' or ')}?` : '';
}

/** A test for an option's value, and what to call the values that pass it. */
export type OptionRule = readonly [expected: string, accepts: (value: unknown) => boolean];

export const STRING: OptionRule = ['a string', (value) => typeof value === 'string'];
export const BOOLEAN: OptionRule = ['true or false', (value) => typeof value === 'boolean'];
export const FUNCTION: OptionRule = ['a function', (value) => typeof value === 'function'];
export const OBJECT: OptionRule = ['an object', isRecord];
export const STRINGS: OptionRule = [
  'an array of strings',
  (value) => Array.isArray(value) && value.every((item) => typeof item === 'string'),
];

/** Refuses misspelt options and values of the wrong kind. An option given as `undefined` is absent. */
export function checkOptions(owner: string, options: unknown, rules: Readonly<Record<string, OptionRule>>): void {
  if (!isRecord(options))
    throw new ImproperlyConfigured(`${owner}: the options must be an object, not ${show(options)}.`);
  for (const [key, value] of Object.entries(options)) {
    if (value === undefined) continue;
    if (!Object.hasOwn(rules, key)) {
      const known = Object.keys(rules);
      const advice = didYouMean(key, known) || ` The options are ${known.join(', ')}.`;
      throw new ImproperlyConfigured(`${owner}: there is no option ${show(key)}.${advice}`);
    }
    const [expected, accepts] = rules[key];
    if (!accepts(value)) throw new ImproperlyConfigured(`${owner}: ${key} must be ${expected}, not ${show(value)}.`);
  }
}
