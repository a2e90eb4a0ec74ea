// A converter's regex as the runtime's own RegExp. Any route may have a converter in its query, and were those parsed,
// every bundle would hold the parser, which is a quarter of a Worker. A property test holds the two readings together.
import { ImproperlyConfigured } from '../errors';
import { ASCII, ATOMIC, STRING_END, STRING_START, translatePython, UNICODE } from './python';
import { category } from './sets';

const KINDS = { d: 'digit', s: 'space', w: 'word' } as const;
const NEEDS_PARSER = new RegExp(String.raw`\(\?(?:<(?:${ATOMIC}|${ASCII}|${UNICODE})|[ims-]+:)`);

/** It matches a whole text. `subject` begins the error message. */
export function wholeRegexOf(regex: string | RegExp, subject: string): RegExp {
  try {
    const { source, flags } = typeof regex === 'string' ? fromPython(regex) : regex;
    const outsideSets = source.replace(/\[(?:\\.|[^\]])*\]|\\[^k1-9]/g, '');
    if (/\\[k1-9]/.test(outsideSets)) throw new SyntaxError('it has a backreference');
    // By itself first, so that an error names the mistake and not the wrapping.
    const own = new RegExp(source, flags.replace(/[gydm]/g, ''));
    return new RegExp(`^(?:${own.source})$`, own.flags);
  } catch (cause) {
    const reason = (cause as Error).message.replace(/^Invalid regular expression: (\/.*\/\w*: )?/s, '');
    throw new ImproperlyConfigured(`${subject} is not valid: ${reason}.`, { cause });
  }
}

function fromPython(regex: string): { source: string; flags: string } {
  const { source, flags } = translatePython(regex);
  if (NEEDS_PARSER.test(source.replace(/\\./g, '_')) || (flags.includes('a') && flags.includes('i')))
    throw new SyntaxError('for its flags or its atomic group, it needs registerConverter(), and its name here');

  const membersOf = (escape: string): string =>
    category(KINDS[escape[1].toLowerCase() as keyof typeof KINDS], { python: true, ascii: flags.includes('a') });
  const anyOf = (members: string): string =>
    [
      `[${members.replace(/\\[DSW]/g, '').replace(/\\[dsw]/g, membersOf)}]`,
      ...(members.match(/\\[DSW]/g) ?? []).map((escape) => `[^${membersOf(escape)}]`),
    ].join('|');
  const word = anyOf('\\w');

  function rewrite(token: string): string {
    const [, negation, members] = /^\[(\^?)(.+)\]$/.exec(token) ?? /^()(\\[dsw])$/i.exec(token) ?? [];
    if (members !== undefined && !/\\[DSW]/.test(members)) return `[${negation}${anyOf(members).slice(1)}`;
    if (members !== undefined) return `(?:(?${negation ? '!' : '='}${anyOf(members)})[^])`;
    if (token === '.') return flags.includes('s') ? '[^]' : '[^\\n]';
    if (/^\\b$/i.test(token)) return `(?${token === '\\b' ? '=' : '!'}(?<=${word})(?!${word})|(?<!${word})(?=${word}))`;
    // A converter's own anchors mean nothing.
    return ['^', '$', STRING_START, STRING_END].includes(token) ? '' : token;
  }
  return {
    source: source.replace(/\(\?<?!\[\^\]\)|\[[^\]]+\]|\\.|[.^$]/g, rewrite),
    flags: flags.includes('i') ? 'iu' : 'u',
  };
}
