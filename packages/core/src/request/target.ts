import { parseAuthority } from '../constraints/authority';
import type { AnyRequest, Framework } from './framework';

/** A request target, still encoded. */
export interface Target {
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

export function readTarget<R extends AnyRequest>(request: R, framework: Framework<R>): Target {
  let { url, originalUrl } = request;
  let fault: string | undefined;
  if (!originalUrl.startsWith('/')) {
    const absolute = ABSOLUTE_FORM.exec(originalUrl);
    if (!absolute) return { path: originalUrl, query: '', mountPath: '', isBareMount: false, fault };
    // Parsers disagree on where an odd authority ends, so a guard could have seen another path than this one.
    if (!/^https?$/i.test(absolute[1]) || !parseAuthority(absolute[2]))
      fault = 'The request target is not a valid URL.';
    originalUrl = originalUrl.slice(absolute[0].length);
    url = url.replace(ABSOLUTE_FORM, '');
  }

  const end = endOfPath(url);
  const originalPath = originalUrl.slice(0, endOfPath(originalUrl));
  // koa-mount takes the leading slash along with a prefix that ends in one.
  let path = url.startsWith('/') ? url.slice(0, end) : `/${url.slice(0, end)}`;
  const mountPath = framework.mountPath(request, originalPath, path);
  // Express 4 turns /api//x into /x, which would slip past a guard on /api/x.
  if (mountPath !== '' && originalPath === `${mountPath}/${path}`) path = `/${path}`;
  const query = url[end] === '?' ? url.slice(end).split('#', 1)[0] : '';
  return { path, query, mountPath, isBareMount: mountPath !== '' && originalPath === mountPath && path === '/', fault };
}
