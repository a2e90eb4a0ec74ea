import { parseAuthority } from '../constraints/authority';
import type { AnyRequest, MountedPath, RequestReader } from './framework';

/** A request target, still encoded. */
export interface Target {
  /** The request's `url` at the time. */
  readonly url: string;
  /** Below the mount. It starts with `/`, unless the target is no path at all, as with `OPTIONS *`. */
  readonly path: string;
  /** With its `?`, or empty. */
  readonly query: string;
  readonly mountPath: string;
  /** The mount path itself was asked for, without a slash. */
  readonly isBareMount: boolean;
  /** Why it cannot be routed. */
  readonly fault: string | undefined;
}

const ABSOLUTE_FORM = /^([a-z][a-z\d+.-]*):\/\/([^/?#]*)/i;

function endOfPath(url: string): number {
  const query = url.indexOf('?');
  const fragment = url.indexOf('#');
  if (fragment >= 0 && (query < 0 || fragment < query)) return fragment;
  return query < 0 ? url.length : query;
}

/** `origin` is empty, unless the target is in absolute form. `suffix` is the query and any fragment. */
export function splitUrl(url: string): { origin: string; path: string; suffix: string } {
  const origin = url.startsWith('/') ? '' : (ABSOLUTE_FORM.exec(url)?.[0] ?? '');
  const end = endOfPath(url);
  return { origin, path: url.slice(origin.length, end), suffix: url.slice(end) };
}

/** What the front of a path has lost since it was `earlier`. Empty if it has been changed in some other way. */
export const lostPrefix = (earlier: string, path: string): string =>
  earlier.endsWith(path) ? earlier.slice(0, -path.length) : path === '/' ? earlier : '';

/** `above` is the path as the router around this one handed it on. */
export function readTarget(request: AnyRequest, reader: RequestReader, above?: MountedPath): Target {
  const url = reader.url(request);
  const asSent = url === request.originalUrl && !above && url.startsWith('/') && readAsSent(url, request, reader);
  return asSent || readAny(url, request, reader, above);
}

/** The usual case is kept apart, since V8 inlines only so much code into a request's path. */
function readAsSent(url: string, request: AnyRequest, reader: RequestReader): Target | undefined {
  const end = endOfPath(url);
  const path = end < url.length ? url.slice(0, end) : url;
  const query = end < url.length ? queryIn(url.slice(end)) : '';
  const mountPath = reader.mountPath(request, path, { mountPath: '', path });
  return mountPath === '' ? { url, path, query, mountPath, isBareMount: false, fault: undefined } : undefined;
}

const queryIn = (suffix: string): string => (suffix.startsWith('?') ? suffix.split('#', 1)[0] : '');

/** Also for a target that a mount has cut or middleware has rewritten, or that is no plain path. */
function readAny(url: string, request: AnyRequest, reader: RequestReader, above?: MountedPath): Target {
  const { originalUrl } = request;
  let fault: string | undefined;
  if (!originalUrl.startsWith('/')) {
    const absolute = ABSOLUTE_FORM.exec(originalUrl);
    if (!absolute) return { url, path: originalUrl, query: '', mountPath: '', isBareMount: false, fault };
    // Parsers disagree on where an odd authority ends, so a guard could have seen another path than this one.
    if (!/^https?$/i.test(absolute[1]) || !parseAuthority(absolute[2]))
      fault = 'The request target is not a valid URL.';
  }

  const { path: written, suffix } = splitUrl(url);
  const originalPath = splitUrl(originalUrl).path;
  // koa-mount takes the leading slash along with a prefix that ends in one.
  let path = written.startsWith('/') ? written : `/${written}`;
  const mountPath = reader.mountPath(request, path, above ?? { mountPath: '', path: originalPath });
  // Express 4 turns /api//x into /x, which would slip past a guard on /api/x.
  if (mountPath !== '' && originalPath === `${mountPath}/${path}`) path = `/${path}`;
  const isBareMount = mountPath !== '' && originalPath === mountPath && path === '/';
  return { url, path, query: queryIn(suffix), mountPath, isBareMount, fault };
}

/** What is left for a mount that has matched the first `length` characters of the target's path. */
export function cutPath(target: Target, length: number, urlNow: string): { prefix: string; path: string } {
  const prefix = target.path.slice(0, length).replace(/\/$/, '');
  // An include's middleware may have rewritten the rest since the match.
  const now = urlNow === target.url ? target.path : splitUrl(urlNow).path;
  return { prefix, path: (now.startsWith(`${prefix}/`) ? now : target.path).slice(prefix.length) || '/' };
}
