// The one place that puts a URL together. A browser reads `//` or `/\` at the start as another host, and whatever is
// joined from pieces may come to start that way. Joining strings loses the types below, so the compiler sends such
// code back here.
import type { Draft } from '../constraints/constraint';
import { splitUrl } from '../split-url';
import { escapeAscii, quotePath, quoteUnsafe, requotePath } from './quote';

declare const KIND: unique symbol;

/** Quoted, and empty or starting with exactly one slash. */
export type SitePath = string & { readonly [KIND]: 'path' };
/** The same, with no slash at the end. */
export type Prefix = string & { readonly [KIND]: 'prefix' };
/** It leads to the site that was put before it, or else stays on this one. */
export type FinishedUrl = string & { readonly [KIND]: 'url' };

/** For a path that is already quoted, though not necessarily well. */
export function sitePath(raw: string): SitePath {
  const path = requotePath(raw === '' || raw.startsWith('/') ? raw : `/${raw}`);
  return (path.startsWith('//') ? `/%2F${path.slice(2)}` : path) as SitePath;
}

export function quoteDraft({ path, escaped = [] }: Draft): SitePath {
  const pieces = escaped.map(
    (at, index) => quotePath(path.slice(index > 0 ? escaped[index - 1] + 1 : 0, at)) + escapeAscii(path[at]),
  );
  return sitePath(`/${pieces.join('')}${quotePath(path.slice((escaped.at(-1) ?? -1) + 1))}`);
}

export function normalizePrefix(prefix: string): Prefix {
  let end = prefix.length;
  while (prefix[end - 1] === '/') end--;
  return (end === 0 ? '' : sitePath(prefix.slice(0, end))) as Prefix;
}

/** `site` is empty or a scheme and a host. `suffix` is empty or starts with `?` or `#`. */
export const finishUrl = (site: string, prefix: Prefix, path: SitePath, suffix: string): FinishedUrl =>
  (site + prefix + path + suffix) as FinishedUrl;

/** For a URL that is in one piece, and whose site, if it has one, is meant. `more` goes at the end of its path and its query. */
export function finishWhole(url: string, more: { path?: string; query?: string } = {}): FinishedUrl {
  const { origin, path, query, fragment } = splitUrl(url);
  const whole = path + (more.path ?? '');
  const fields = more.query ? `${query.length > 1 ? `${query}&` : '?'}${more.query}` : query;
  // After a host, two slashes do no harm, and another site may want them.
  const safe = origin && whole.startsWith('/') ? requotePath(whole) : sitePath(whole);
  return (origin + safe + quoteUnsafe(fields + fragment)) as FinishedUrl;
}
