// What the built-in converters' regexes parse to. It is written out, so that a table without a regex of its own never
// loads the parser. A test holds the two together.
import { escapeCode } from './emit';
import type { Part, Parts, SetPart } from './model';

/** Each range is one character, or a first and a last. */
function members(...ranges: readonly string[]): string {
  return ranges.map((range) => [...range].map((char) => escapeCode(char.charCodeAt(0))).join('-')).join('');
}

const set = (inside: string, sample: string): SetPart => ({ kind: 'set', source: `[${inside}]`, sample });
const repeat = (part: SetPart, min = 1, max?: number): Part => ({
  kind: 'repeat',
  min,
  max,
  lazy: undefined,
  parts: [part],
});

const NO_SLASH = set(`^${members('/')}`, 'x');
const HEX = set(members('09', 'af'), '0');
const DASH: Part = { kind: 'text', text: '-' };

export const BUILTIN_PARTS: Readonly<Record<string, Parts>> = {
  str: [repeat(NO_SLASH)],
  int: [repeat(set(members('09'), '0'))],
  slug: [repeat(set(members('-', 'az', 'AZ', '09', '_'), '-'))],
  uuid: [8, 4, 4, 4, 12].flatMap((count) => [DASH, repeat(HEX, count, count)]).slice(1),
  path: [repeat(set('^\\n', '.'))],
  segment: [repeat({ ...NO_SLASH, takesEscapedSlash: true })],
  domain: [repeat(set(members('-', '.', 'az', 'AZ', '09', '_'), '-'))],
};
