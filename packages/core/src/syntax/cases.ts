// Which letters count as the same when case is ignored. As in Python, two do if their lower cases have one upper case,
// which joins σ with ς, and k with the Kelvin sign.
import { appendTo } from '../values';

/** The stretches of Unicode that hold letters with a case. Walking the rest would slow start-up. */
const CASED = [
  [0x41, 0x2dff],
  [0xa640, 0xabbf],
  [0xfb00, 0xff5a],
  [0x10400, 0x118df],
  [0x16e40, 0x16ebf],
  [0x1e900, 0x1e943],
];

let groups: (readonly number[])[] | undefined;

function findGroups(): number[][] {
  const byUpperCase = new Map<string, number[]>();
  for (const [first, last] of CASED) {
    for (let code = first; code <= last; code++) {
      const char = String.fromCodePoint(code);
      const [lower] = char.toLowerCase();
      if (lower !== char || char.toUpperCase() !== char) appendTo(byUpperCase, lower.toUpperCase(), code);
    }
  }
  return [...byUpperCase.values()].filter((group) => group.length > 1);
}

/** The other cases of the letters in a range. With `ascii`, only A to Z have any. */
export function otherCases(first: number, last: number, ascii: boolean): number[] {
  const isInside = (code: number): boolean => code >= first && code <= last;
  const others: number[] = [];
  for (const group of (groups ??= findGroups())) {
    if (!group.some(isInside)) continue;
    const letters = ascii ? group.filter((code) => code < 128) : group;
    if (letters.some(isInside)) others.push(...letters.filter((code) => !isInside(code)));
  }
  return others;
}
