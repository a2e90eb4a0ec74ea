import { emit, rewrite, type Parts } from '@urlconf/core/internal';

const QUANTIFIERS: Readonly<Record<string, string>> = { '0,': '*', '1,': '+', '0,1': '?' };

/** The parts as people write a regex, without what depends on the text around them. It needs the `u` flag. */
export function regexOf(parts: Parts): string {
  const alone = rewrite(parts, (part) => {
    if (part.kind === 'set') return { ...part, source: readableSet(part.source) };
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

function readableSet(source: string): string {
  if (!source.startsWith('[')) return source;
  return source.replace(/\\u\{([\da-f]{1,4})\}/g, (escape, hex: string, at: number) => {
    const char = String.fromCharCode(parseInt(hex, 16));
    if (/\p{Cs}/u.test(char)) return escape;
    if (!/[ -~]/.test(char)) return `\\u${hex.padStart(4, '0')}`;
    const isLeadingHyphen = char === '-' && at === 1 && source[at + escape.length] !== '-';
    return /[\\\][^-]/.test(char) && !isLeadingHyphen ? `\\${char}` : char;
  });
}
