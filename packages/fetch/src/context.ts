import type { LazyUrl, Params } from '@urlconf/core';
import {
  firstValue,
  NO_PARAMS,
  quoteUnsafe,
  pendingUrls,
  schemeOf,
  show,
  splitUrl,
  type Address,
  type Detour,
  type Subtree,
  type Visit,
} from '@urlconf/core/internal';
import { faultOf, originOf, requireRequest, targetOf, withUrl } from './requests';

const REDIRECTS = [301, 302, 303, 307, 308];

/** The `c` of one request. Users see it as `Context`. */
export class FetchContext {
  /** The path and query, without the mount path. */
  target: string;
  readonly originalUrl: string;
  /** A request with a fault has no target, so nothing can match it. */
  readonly fault: string | undefined;
  mountPath = '';
  params: unknown = NO_PARAMS;
  readonly state: Params = {};
  status: number | undefined = undefined;
  /** What core wants on the response that a view is yet to make. */
  comingHeaders: Map<string, string | readonly string[]> | undefined = undefined;
  /** The visit whose view made the response. */
  author: Visit | undefined = undefined;
  #request: Request;
  /** The target of `#request`, which inside a mount keeps its prefix until someone asks for the request. */
  #requestTarget: string;

  constructor(
    request: Request,
    /** What the outermost router says, for those inside it that say nothing. */
    private readonly trustsProxy = false,
    readonly env?: unknown,
    readonly rest: readonly unknown[] = [],
  ) {
    this.#request = request;
    this.fault = faultOf(request);
    this.originalUrl = this.target = this.#requestTarget = this.fault ? '' : targetOf(request);
  }

  get request(): Request {
    if (this.target !== this.#requestTarget) this.request = withUrl(this.#request, this.url);
    return this.#request;
  }

  set request(request: Request) {
    this.#request = requireRequest('c.request', request);
    this.target = this.#requestTarget = targetOf(request);
  }

  get url(): string {
    return (originOf(this.#request) || 'http://localhost') + this.target;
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
    const { scheme, host } = splitUrl(this.#request.url);
    return {
      scheme: schemeOf(forwarded('x-forwarded-proto')) ?? schemeOf(scheme) ?? 'http',
      host: forwarded('x-forwarded-host') || host,
    };
  }

  /** A request that is replaced inside the mount ends with it. */
  detour({ prefix, path }: Subtree): Detour {
    const [request, requestTarget, { target, mountPath }] = [this.#request, this.#requestTarget, this];
    return {
      enter: () => Object.assign(this, { target: path + splitUrl(target).suffix, mountPath: mountPath + prefix }),
      leave: () => {
        this.#request = request;
        this.#requestTarget = requestTarget;
        Object.assign(this, { target, mountPath });
      },
    };
  }
}
