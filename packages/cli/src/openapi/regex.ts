// Validators read a pattern with Python's `re`, or with JavaScript's RegExp and often without the `u` flag.
import { emit, everyPart, remember, rewrite, type Parts } from '@urlconf/core/internal';

const QUANTIFIERS: Readonly<Record<string, string>> = { '0,': '*', '1,': '+', '0,1': '?' };

/** A class with more ranges than this beyond ASCII, such as every alphabet's letters, is cut down to ASCII. */
const MOST_RANGES = 24;

/** The parts as people write a regex, without what depends on the text around them. */
export function regexOf(parts: Parts): string {
  const alone = rewrite(parts, (part) => {
    if (part.kind === 'set') return { ...part, source: portableSet(part.source).text };
    if (part.kind === 'capture' || part.kind === 'atomic') return part.parts;
    if (part.kind === 'backreference') return { kind: 'assertion', source: '.*' };
    return ['text', 'repeat', 'choice'].includes(part.kind) ? part : [];
  });
  return emit(alone).source.replace(
    /\\[upP]\{[^}]*\}|\\.|\[(?:\\.|[^\]])*\]|\{(\d+),(\d*)\}/g,
    (text, min?: string, max?: string) =>
      min === undefined ? text : min === max ? `{${min}}` : (QUANTIFIERS[`${min},${max}`] ?? text),
  );
}

/** Whether regexOf() refuses some characters that the parts take. */
export const isNarrowed = (parts: Parts): boolean =>
  everyPart(parts).some((part) => part.kind === 'set' && portableSet(part.source).isNarrowed);

const sets = new Map<string, { text: string; isNarrowed: boolean }>();

function portableSet(source: string): { text: string; isNarrowed: boolean } {
  return remember(sets, source, () => {
    const isPlain = /^\[\^?(?:\\u\{(?!d[89a-f]..\})[\da-f]{1,4}\}|-)+\]$/.test(source);
    if (isPlain) return { text: readableSet(source), isNarrowed: false };

    const member = new RegExp(`^${source}$`, 'u');
    const has = (code: number): boolean => member.test(String.fromCodePoint(code));
    const astral = rangesOf(0x10000, 0x10ffff, has);
    const hasAllAstral = astral.length === 1 && astral[0][1] - astral[0][0] === 0xfffff;
    const listed = rangesOf(0, 0xffff, (code) => !isSurrogate(code) && has(code) !== hasAllAstral);
    if (listed.length === 0 && hasAllAstral) return { text: '[\\s\\S]', isNarrowed: false };
    if (listed.filter(([first]) => first > 0x7f).length <= MOST_RANGES && listed.length > 0)
      return { text: classOf(listed, hasAllAstral), isNarrowed: !hasAllAstral && astral.length > 0 };
    const ascii = rangesOf(0, 0x7f, has);
    // With no ASCII in it, a pattern that takes more is of more use than one that takes nothing.
    return ascii.length > 0
      ? { text: classOf(ascii, false), isNarrowed: true }
      : { text: '[^\\u0000-\\u007f]', isNarrowed: false };
  });
}

const isSurrogate = (code: number): boolean => code >= 0xd800 && code <= 0xdfff;

function rangesOf(first: number, last: number, has: (code: number) => boolean): [number, number][] {
  const ranges: [number, number][] = [];
  for (let code = first; code <= last; code++) {
    if (!has(code)) continue;
    const latest = ranges.at(-1);
    if (latest?.[1] === code - 1) latest[1] = code;
    else ranges.push([code, code]);
  }
  return ranges;
}

function classOf(ranges: readonly (readonly [number, number])[], isNegated: boolean): string {
  const members = ranges.map((range) => [...new Set(range)].map((code) => `\\u{${code.toString(16)}}`).join('-'));
  return readableSet(`[${isNegated ? '^' : ''}${members.join('')}]`);
}

function readableSet(source: string): string {
  return source.replace(/\\u\{([\da-f]+)\}/g, (escape, hex: string, at: number) => {
    const char = String.fromCharCode(parseInt(hex, 16));
    if (!/[ -~]/.test(char)) return `\\u${hex.padStart(4, '0')}`;
    const isLeadingHyphen = char === '-' && at === 1 && source[at + escape.length] !== '-';
    return /[\\\][^-]/.test(char) && !isLeadingHyphen ? `\\${char}` : char;
  });
}
