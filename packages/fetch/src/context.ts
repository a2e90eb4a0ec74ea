import type { LazyUrl, Params, ResolverMatch } from '@urlconf/core';
import { addressOf, locationFor, scopeOf, show, splitUrl, type Adapter } from '@urlconf/core/adapter';
import { addsUp, ComingHeaders } from './headers';
import { faultOf, keepFollowing, originOf, requireRequest, targetOf, withUrl } from './requests';

const REDIRECTS = [301, 302, 303, 307, 308];

/** What a mounted router gives `c`, and the router around it takes back. */
const ROUTED = [
  'params',
  'queryParams',
  'resolverMatch',
  'reverse',
  'objectUrl',
  'objectListUrl',
  'translateUrl',
  'mountPath',
  'url',
];

interface Waiter {
  waitUntil(promise: Promise<unknown>): void;
}

/** The `c` of one request. Users see it as `Context`. */
export class FetchContext {
  /** The path and query, without the mount path. */
  target: string;
  readonly originalUrl: string;
  /** A request with a fault has no target, so nothing can match it. */
  readonly fault: string | undefined;
  mountPath = '';
  params: unknown = undefined;
  queryParams: unknown = undefined;
  declare readonly resolverMatch: ResolverMatch | null;
  readonly state: Params = {};
  status: number | undefined = undefined;
  /** What core wants on the response that a view is yet to make. */
  routersHeaders: ComingHeaders | undefined = undefined;
  /** What `setHeader` has been given. */
  usersHeaders: ComingHeaders | undefined = undefined;
  /** Set from the start of a mounted router to the end of its mount. */
  mounted: MountedContext | undefined = undefined;
  /** The mounted router whose view made the response. */
  author: ReturnType<typeof scopeOf> = undefined;
  /** What `mounted` was outside the mount that the request is in. */
  #mountedAround: MountedContext | undefined = undefined;
  #request: Request;
  /** The target of `#request`, which inside a mount keeps its prefix until someone asks for the request. */
  #requestTarget: string;

  constructor(
    readonly originalRequest: Request,
    /** What the outermost router says, for those inside it that say nothing. */
    private readonly trustsProxy = false,
    readonly env?: unknown,
    readonly rest: readonly unknown[] = [],
  ) {
    this.#request = originalRequest;
    this.fault = faultOf(originalRequest);
    this.originalUrl = this.target = this.#requestTarget = this.fault ? '' : targetOf(originalRequest);
  }

  /** The context itself, also when this is read from a mounted router's `c`. */
  get shared(): FetchContext {
    return this;
  }

  get request(): Request {
    if (this.target !== this.#requestTarget) {
      this.#request = withUrl(this.#request, this.url);
      this.target = this.#requestTarget = targetOf(this.#request);
    }
    return this.#request;
  }

  set request(request: Request) {
    this.#request = keepFollowing(this.#request, requireRequest('c.request', request));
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

  setHeader(name: string, value: string | number | readonly string[]): void {
    (this.usersHeaders ??= new ComingHeaders()).add(name, value);
    // As on Node, it replaces what the router has set, such as the language.
    if (!addsUp(name)) this.routersHeaders?.removeHeader(name);
  }

  waitUntil(promise: PromiseLike<unknown>): void {
    if (typeof promise?.then !== 'function')
      throw new TypeError(`waitUntil() takes a promise, not ${show(promise, 1)}. If that is a function, call it.`);
    const scope = scopeOf(this);
    const settled = Promise.resolve(promise).catch((thrown: unknown) => scope?.report(thrown));
    // Workers pass their ExecutionContext third, and Netlify and Vercel pass theirs second.
    const waiters = [...this.rest, this.env] as (Partial<Waiter> | undefined)[];
    waiters.find((each) => typeof each?.waitUntil === 'function')?.waitUntil?.(settled);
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

  /** The routers of one mount share a `c`, with each other and with the mount's later middleware. */
  enterMountedRouter(): void {
    if (this.mounted === this.#mountedAround) this.mounted = new MountedContext(this);
  }

  /** A request that is replaced inside the mount ends with it. */
  detour({ prefix, path }: { prefix: string; path: string }): ReturnType<Adapter['detour']> {
    const [request, requestTarget, around] = [this.#request, this.#requestTarget, this.#mountedAround];
    const { target, mountPath, mounted } = this;
    let inside = mounted;
    return {
      enter: () => {
        this.#mountedAround = mounted;
        Object.assign(this, { target: path + splitUrl(target).suffix, mountPath: mountPath + prefix, mounted: inside });
        inside?.follow();
      },
      leave: () => {
        inside = this.mounted;
        if (inside !== mounted) inside?.keep(this.#request, this.target === this.#requestTarget);
        [this.#request, this.#requestTarget, this.#mountedAround] = [request, requestTarget, around];
        Object.assign(this, { target, mountPath, mounted });
      },
    };
  }
}

/**
 * The `c` that a mounted router's views get. It reads and writes the shared one. Once the mount has been left, it keeps
 * that router's params and links for a stream, while middleware further out has its own again.
 */
class MountedContext {
  readonly c: FetchContext;
  private kept: Params | undefined = undefined;

  constructor(private readonly shared: FetchContext) {
    const holderOf = (key: PropertyKey): object => (this.kept && Object.hasOwn(this.kept, key) ? this.kept : shared);
    this.c = new Proxy(shared, {
      get: (_, key): unknown => Reflect.get(holderOf(key), key),
      set: (_, key, value) => Reflect.set(holderOf(key), key, value),
    });
  }

  /** `hasOwnUrl` is false if `request` still has the mount's prefix. */
  keep(request: Request, hasOwnUrl: boolean): void {
    const { url } = this.shared;
    let own = hasOwnUrl ? request : undefined;
    this.kept = {
      get request() {
        return (own ??= withUrl(request, url));
      },
      set request(given) {
        own = given;
      },
    };
    for (const key of ROUTED) this.kept[key] = Reflect.get(this.shared, key);
  }

  follow(): void {
    this.kept = undefined;
  }
}
