import type { Draft } from '../constraints/constraint';
import { PATH_CHARACTERS } from '../patterns/escapes';
import { Refusal } from '../patterns/template';
import { appendTo, isAbsent, isList, show, textOf, type Params } from '../values';
import type { QueryParams } from './options';

const escapeAscii = (char: string): string => `%${char.charCodeAt(0).toString(16).toUpperCase()}`;

/** UTF-8 cannot express half of a surrogate pair. */
export const hasLoneSurrogate = (text: string): boolean => /\p{Cs}/u.test(text);

export const quotePath = (path: string): string => encodeURI(path).replace(/[?#]/g, escapeAscii);

const UNSAFE_IN_QUOTED = new RegExp(`%(?![\\da-fA-F]{2})|[^%${PATH_CHARACTERS}]`, 'gu');

/** For a path that is already quoted, though not necessarily well: escapes stay, and the unsafe is quoted. */
export const requotePath = (path: string): string =>
  path.replace(UNSAFE_IN_QUOTED, (char) => encodeURIComponent(hasLoneSurrogate(char) ? '\ufffd' : char));

/** A URL that starts with `//` names another host. */
export const escapeSecondSlash = (path: string): string => (path.startsWith('//') ? `/%2F${path.slice(2)}` : path);

/** A script prefix ready to go before a path: empty, or with a leading slash and no trailing one. */
export function normalizePrefix(prefix: string): string {
  let end = prefix.length;
  while (prefix[end - 1] === '/') end--;
  if (end === 0) return '';
  return escapeSecondSlash(requotePath(`${prefix.startsWith('/') ? '' : '/'}${prefix.slice(0, end)}`));
}

const quotePlus = (text: string): string =>
  encodeURIComponent(text)
    .replace(/[!'()*]/g, escapeAscii)
    .replaceAll('%20', '+');

function writableText(value: unknown): string | undefined {
  const text = textOf(value);
  return text === undefined || hasLoneSurrogate(text) ? undefined : text;
}

/** URLSearchParams and other pairs as an object, in which a key's values are an array. */
export function queryAsObject(query: QueryParams | undefined): Readonly<Params> | undefined {
  if (!query || !(Symbol.iterator in query)) return query;
  const values = new Map<string, unknown[]>();
  for (const [key, value] of query as Iterable<readonly [string, unknown]>) appendTo(values, key, value);
  return Object.fromEntries([...values].map(([key, list]) => [key, list.flat()]));
}

/** A draft's path, quoted, with its leading slash. */
export function quoteDraft({ path, escaped = [] }: Draft): string {
  const pieces = escaped.map(
    (at, index) => quotePath(path.slice(index > 0 ? escaped[index - 1] + 1 : 0, at)) + escapeAscii(path[at]),
  );
  return escapeSecondSlash(`/${pieces.join('')}${quotePath(path.slice((escaped.at(-1) ?? -1) + 1))}`);
}

/** `?a=1&b=2`, or nothing. */
export function writeQuery(query: QueryParams): string | Refusal {
  const fields: string[] = [];
  for (const pair of Symbol.iterator in query ? (query as Iterable<unknown>) : Object.entries(query)) {
    if (!isList(pair) || pair.length !== 2)
      return new Refusal(`the query holds ${show(pair)}, not a [key, value] pair`);
    const [key, given] = pair;
    for (const value of isList(given) ? given : [given]) {
      if (isAbsent(value)) continue;
      const [name, text] = [writableText(key), writableText(value)];
      if (name === undefined || text === undefined) {
        return new Refusal(`the query's ${show(key)} is ${show(value)}, which cannot be written in a URL`);
      }
      fields.push(`${quotePlus(name)}=${quotePlus(text)}`);
    }
  }
  return fields.length > 0 ? `?${fields.join('&')}` : '';
}

export function writeFragment(fragment: string | number): string | Refusal {
  const text = writableText(fragment);
  if (text === undefined) return new Refusal(`the fragment ${show(fragment)} cannot be written in a URL`);
  return `#${encodeURI(text).replaceAll('#', '%23')}`;
}
