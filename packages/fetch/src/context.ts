import type { LazyUrl, Params } from '@urlconf/core';
import {
  firstValue,
  quoteUnsafe,
  pendingUrls,
  schemeOf,
  show,
  splitUrl,
  type Address,
  type Detour,
  type Subtree,
} from '@urlconf/core/internal';

const REDIRECTS = [301, 302, 303, 307, 308];

/** The `c` of one request. Users see it as `Context`. */
export class FetchContext {
  url: string;
  readonly originalUrl: string;
  mountPath = '';
  params: unknown = {};
  readonly state: Params = {};
  status: number | undefined = undefined;
  /** What core wants on the response that a view is yet to make. */
  comingHeaders: Map<string, string | readonly string[]> | undefined = undefined;
  #request: Request;
  /** The URL of `#request`, which inside a mount is not `url` until someone asks for the request. */
  #requestUrl: string;

  constructor(
    request: Request,
    /** What the outermost router says, for those inside it that say nothing. */
    private readonly trustsProxy = false,
    readonly env?: unknown,
    readonly rest: readonly unknown[] = [],
  ) {
    this.#request = request;
    const url = (this.url = this.#requestUrl = request.url);
    this.originalUrl = url.slice(url.indexOf('/', url.indexOf(':') + 3));
  }

  get request(): Request {
    if (this.url !== this.#requestUrl) this.request = withUrl(this.#request, this.url);
    return this.#request;
  }

  set request(request: Request) {
    this.#request = request;
    this.url = this.#requestUrl = request.url;
  }

  get method(): string {
    return this.#request.method;
  }

  get headers(): Headers {
    return this.#request.headers;
  }

  redirect(url: string | LazyUrl, status = 302): Response {
    const location = typeof url === 'string' || pendingUrls.has(url) ? quoteUnsafe(String(url)) : undefined;
    if (location === undefined) throw new TypeError(`redirect() takes a URL, not ${show(url)}.`);
    if (!REDIRECTS.includes(status))
      throw new RangeError(`redirect() takes one of ${REDIRECTS.join(', ')}, not ${show(status)}.`);
    return new Response(null, { status, headers: { Location: location } });
  }

  address(trustsProxy = this.trustsProxy): Address {
    const forwarded = (name: string): string | undefined =>
      trustsProxy ? firstValue(this.headers.get(name) ?? undefined) : undefined;
    const [scheme, host] = splitUrl(this.url).origin.split('://');
    return {
      scheme: schemeOf(forwarded('x-forwarded-proto')) ?? schemeOf(scheme) ?? 'http',
      host: forwarded('x-forwarded-host') || host,
    };
  }

  /** A request that is replaced inside the mount ends with it. */
  detour({ prefix, path }: Subtree): Detour {
    const [request, requestUrl, { url, mountPath }] = [this.#request, this.#requestUrl, this];
    const { origin, suffix } = splitUrl(url);
    return {
      enter: () => Object.assign(this, { url: origin + path + suffix, mountPath: mountPath + prefix }),
      leave: () => {
        this.#request = request;
        this.#requestUrl = requestUrl;
        Object.assign(this, { url, mountPath });
      },
    };
  }
}

function withUrl(request: Request, url: string): Request {
  if (!request.bodyUsed) return new Request(url, request);
  // A body that has been read cannot be moved, and must not pass for an empty one.
  const { method, headers, signal } = request;
  const spent = new Request(url, { method, headers, signal, body: new Uint8Array(1) });
  void spent.arrayBuffer();
  return spent;
}
