import { PATH_CHARACTERS } from '../patterns/escapes';
import { Refusal } from '../patterns/refusal';
import { appendTo, isAbsent, isList, show, textOf, type Params } from '../values';
import type { QueryParams } from './options';

export const escapeAscii = (char: string): string => `%${char.charCodeAt(0).toString(16).toUpperCase()}`;

/** UTF-8 cannot express half of a surrogate pair. */
export const hasLoneSurrogate = (text: string): boolean => /\p{Cs}/u.test(text);

export const quotePath = (path: string): string => encodeURI(path).replace(/[?#]/g, escapeAscii);

const UNSAFE_IN_QUOTED = new RegExp(`%(?![\\da-fA-F]{2})|[^%${PATH_CHARACTERS}]`, 'gu');

/** For a path that is already quoted, though not necessarily well: escapes stay, and the unsafe is quoted. */
export const requotePath = (path: string): string =>
  // Most paths need nothing, and a replace() with a callback is slow to find that out.
  path.search(UNSAFE_IN_QUOTED) < 0
    ? path
    : path.replace(UNSAFE_IN_QUOTED, (char) => encodeURIComponent(hasLoneSurrogate(char) ? '\ufffd' : char));

/** A query or a URL, unchanged but for what browsers would have quoted. */
export const quoteUnsafe = (raw: string): string => raw && raw.replace(/[^!-~]+|["<>]/g, requotePath);

/** For each ASCII code: 0 if it is refused, 1 if it stands as it is, or else the text that takes its place. */
export type Quoting = readonly (string | 0 | 1)[];

const BYTES = Array.from({ length: 256 }, (_, byte) => `%${byte.toString(16).toUpperCase().padStart(2, '0')}`);

export const quotingOf = (spell: (char: string, escape: string) => Quoting[number]): Quoting =>
  BYTES.slice(0, 128).map((escape, code) => spell(String.fromCharCode(code), escape));

// A site's text is written in a few alphabets, so most characters beyond ASCII have been escaped before.
const RECENT = 0x800;
const recentCodes = new Int32Array(RECENT);
const recentEscapes = new Array<string>(RECENT).fill('');

function escapeBeyondAscii(code: number): string {
  const slot = code % RECENT;
  if (recentCodes[slot] === code) return recentEscapes[slot];
  recentCodes[slot] = code;
  if (code > 0xffff) return (recentEscapes[slot] = encodeURI(String.fromCodePoint(code)));
  const lead = code < 0x800 ? BYTES[0xc0 | (code >> 6)] : BYTES[0xe0 | (code >> 12)] + BYTES[0x80 | ((code >> 6) & 63)];
  return (recentEscapes[slot] = lead + BYTES[0x80 | (code & 63)]);
}

/**
 * Checks and quotes in one pass, in a fraction of the time that encodeURIComponent takes. `others` says which
 * characters beyond ASCII are allowed. Undefined if any character is not. The text before `from` stands as it is.
 */
export function quote(
  text: string,
  quoting: Quoting,
  others: { has(code: number): boolean },
  from = 0,
): string | undefined {
  let quoted = '';
  let done = 0;
  for (let at = from; at < text.length; at++) {
    let code = text.charCodeAt(at);
    let escape = code < 128 ? quoting[code] : 0;
    if (escape === 1) continue;
    const start = at;
    if (code >= 128) {
      code = text.codePointAt(at) as number;
      if ((code >= 0xd800 && code <= 0xdfff) || !others.has(code)) return undefined;
      if (code > 0xffff) at++;
      escape = escapeBeyondAscii(code);
    }
    if (escape === 0) return undefined;
    if (start > done) quoted += text.slice(done, start);
    quoted += escape;
    done = at + 1;
  }
  return done === 0 ? text : quoted + text.slice(done);
}

export const ANY_CHARACTER = { has: (): boolean => true };

export const IN_QUERY = quotingOf((char, escape) => (/[\w.~-]/.test(char) ? 1 : char === ' ' ? '+' : escape));

export function quotePlus(value: unknown): string | undefined {
  const text = textOf(value);
  return text && quote(text, IN_QUERY, ANY_CHARACTER);
}

/** URLSearchParams and other pairs as an object, in which a key's values are an array. */
export function queryAsObject(query: QueryParams | undefined): Readonly<Params> | undefined {
  if (!query || !(Symbol.iterator in query)) return query;
  const values = new Map<string, unknown[]>();
  for (const [key, value] of query as Iterable<readonly [string, unknown]>) appendTo(values, key, value);
  return Object.fromEntries([...values].map(([key, list]) => [key, list.flat()]));
}

/** Among a query's pairs, a field of a request's own query, which is written as it was sent. */
export class SentField {
  constructor(readonly text: string) {}
}

/** `?a=1&b=2`, or nothing. `written` is what the query has so far. */
export function writeQuery(query: QueryParams, written: string | Refusal = ''): string | Refusal {
  if ((query as Partial<Iterable<unknown>>)[Symbol.iterator] !== undefined) {
    for (const pair of query as Iterable<unknown>) {
      if (isList(pair) && pair.length === 2) written = addField(written, pair[0], pair[1]);
      else if (!(pair instanceof SentField))
        return new Refusal(`the query holds ${show(pair)}, not a [key, value] pair`);
      else if (typeof written === 'string') written += (written === '' ? '?' : '&') + quoteUnsafe(pair.text);
    }
  } else {
    for (const key in query)
      if (Object.prototype.hasOwnProperty.call(query, key)) written = addField(written, key, (query as Params)[key]);
  }
  return written;
}

export function addField(written: string | Refusal, key: unknown, value: unknown, mayRepeat = true): string | Refusal {
  if (typeof written !== 'string' || isAbsent(value)) return written;
  if (mayRepeat && isList(value))
    return value.reduce<string | Refusal>((all, each) => addField(all, key, each, false), written);
  const name = quotePlus(key);
  const text = quotePlus(value);
  if (name !== undefined && text !== undefined) return `${written}${written === '' ? '?' : '&'}${name}=${text}`;
  return new Refusal(`the query's ${show(key)} is ${show(value)}, which cannot be written in a URL`);
}

export function writeFragment(fragment: string | number): string | Refusal {
  const text = textOf(fragment);
  if (text === undefined || hasLoneSurrogate(text))
    return new Refusal(`the fragment ${show(fragment)} cannot be written in a URL`);
  return `#${encodeURI(text).replaceAll('#', '%23')}`;
}
