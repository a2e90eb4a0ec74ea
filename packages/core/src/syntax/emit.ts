import { shortestLength, type Part, type Parts } from './model';

export const escapeText = (text: string): string =>
  text.replace(/[$()*+.?[\\\]^{|}]|\p{Cs}/gu, (char) => (char > '~' ? escapeCode(char.charCodeAt(0)) : `\\${char}`));

export const escapeCode = (code: number): string => `\\u{${code.toString(16)}}`;

export interface Emitted {
  /** For a RegExp with the `u` flag. */
  readonly source: string;
  /** The RegExp's group number for each of the pattern's parameters. */
  readonly groups: readonly number[];
}

/** Writes parts out as a JavaScript regex. */
export function emit(root: Parts): Emitted {
  const groups: number[] = [];
  let opened = 0;
  let isBackwards = false;

  const sequence = (parts: Parts): string => parts.map(one).join('');

  function one(part: Part): string {
    switch (part.kind) {
      case 'text':
        return escapeText(part.text);
      case 'set':
      case 'assertion':
        return part.source;
      case 'start':
        return '^';
      case 'end':
        return part.beforeNewline ? '(?=\\n?$)' : '$';
      case 'choice':
        return `(?:${part.branches.map(sequence).join('|')})`;
      case 'look': {
        const outer = isBackwards;
        isBackwards = part.opener.includes('<');
        const body = sequence(part.parts);
        isBackwards = outer;
        return `${part.opener}${body})`;
      }
      case 'capture':
        groups[part.index] = ++opened;
        return `(${sequence(part.parts)})`;
      case 'backreference':
        return part.index in groups ? `(?:\\${groups[part.index]})` : '';
      case 'atomic': {
        // Python's lookbehind has one length, so there is nothing in it to give back.
        if (isBackwards) return `(?:${sequence(part.parts)})`;
        // A lookahead never gives back what it matched.
        const group = ++opened;
        return `(?=(${sequence(part.parts)}))(?:\\${group})`;
      }
      case 'repeat': {
        const { min, max, lazy, parts } = part;
        const body = sequence(parts);
        // JavaScript's `?` skips a body that matches nothing, where Python's captures the empty string.
        if (min === 0 && max === 1 && !lazy && shortestLength(parts) === 0) return `(?:${body}|)`;
        const atom = parts.length === 1 && parts[0].kind === 'set' ? body : `(?:${body})`;
        return `${atom}{${min},${max ?? ''}}${lazy ? '?' : ''}`;
      }
    }
  }

  return { source: sequence(root), groups };
}
