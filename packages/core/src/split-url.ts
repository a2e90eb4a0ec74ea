// The one place that takes a URL apart. Nothing is decoded, checked or tidied, as it would be by WHATWG's parser.

/** Each part is empty if the URL lacks it. `origin`, `path` and `suffix` add up to the whole. */
export interface UrlParts {
  /** `scheme://host` */
  readonly origin: string;
  readonly scheme: string;
  /** With any user and port. */
  readonly host: string;
  readonly path: string;
  /** The query and the fragment. */
  readonly suffix: string;
  /** With its `?`. */
  readonly query: string;
  /** With its `#`. */
  readonly fragment: string;
}

const ORIGIN = /[a-z][a-z\d+.-]*:\/\/[^/?#]*/iy;

/** The length of a URL's `scheme://host`, for a caller that runs for every request and wants no other part. */
export function endOfOrigin(url: string): number {
  ORIGIN.lastIndex = 0;
  return ORIGIN.test(url) ? ORIGIN.lastIndex : 0;
}

export function endOfPath(url: string): number {
  const query = url.indexOf('?');
  const fragment = url.indexOf('#');
  if (fragment >= 0 && (query < 0 || fragment < query)) return fragment;
  return query < 0 ? url.length : query;
}

export const queryIn = (suffix: string): string => (suffix.startsWith('?') ? suffix.split('#', 1)[0] : '');

/** `//a/b` is a path, as it is in a request's target. To read it as a link does, put a scheme before it. */
export function splitUrl(url: string): UrlParts {
  const origin = url.startsWith('/') ? '' : url.slice(0, endOfOrigin(url));
  const scheme = origin && origin.slice(0, origin.indexOf(':'));
  const end = endOfPath(url);
  const suffix = url.slice(end);
  const query = queryIn(suffix);
  return {
    origin,
    scheme,
    host: origin.slice(`${scheme}://`.length),
    path: url.slice(origin.length, end),
    suffix,
    query,
    fragment: suffix.slice(query.length),
  };
}

export const isWebScheme = (scheme: string): boolean => /^https?$/i.test(scheme);
