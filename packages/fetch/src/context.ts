import type { LazyUrl, Params, ResolverMatch } from '@urlconf/core';
import { addressOf, locationFor, show, splitUrl, type Adapter, type scopeOf } from '@urlconf/core/adapter';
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
  declare readonly resolverMatch: ResolverMatch | null;
  params: unknown = undefined;
  readonly state: Params = {};
  status: number | undefined = undefined;
  /** What core wants on the response that a view is yet to make. */
  comingHeaders: Map<string, string | readonly string[]> | undefined = undefined;
  /** The router whose view made the response. */
  author: ReturnType<typeof scopeOf> = undefined;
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
    const location = locationFor(url);
    if (!REDIRECTS.includes(status))
      throw new RangeError(`redirect() takes one of ${REDIRECTS.join(', ')}, not ${show(status)}.`);
    return new Response(null, { status, headers: { Location: location } });
  }

  address(trustsProxy = this.trustsProxy): ReturnType<typeof addressOf> {
    const { scheme, host } = splitUrl(this.#request.url);
    const sent = (name: string): string | undefined => (trustsProxy ? this.headers.get(name) : null) ?? undefined;
    const headers = {
      host,
      'x-forwarded-host': sent('x-forwarded-host'),
      'x-forwarded-proto': sent('x-forwarded-proto'),
    };
    return addressOf({ headers, socket: { encrypted: /^(?:https|wss)$/i.test(scheme) } }, trustsProxy);
  }

  /** A request that is replaced inside the mount ends with it. */
  detour({ prefix, path }: { prefix: string; path: string }): ReturnType<Adapter['detour']> {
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
