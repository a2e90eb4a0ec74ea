import type { RequestFacts } from '../constraints/constraint';
import type { ResolverMatch } from '../resolve/match';
import type { UrlHelpers, Dispatcher, Urlconf } from '../dispatcher';
import type { RegisteredEntries, Reverse } from '../reverse/types';
import type { AnyView } from '../urlconf/types/table';
import type { Params } from '../values';

/** What the router adds to Express's `req` and Koa's `ctx`, and what it reads from them. */
export interface RequestExtensions extends UrlHelpers {
  readonly resolverMatch: ResolverMatch | null;
  /** Knows this request's mount prefix, application, language, host and sticky parameters. */
  readonly reverse: Reverse<RegisteredEntries>;
  /** Set it before the router to serve this request from another table. */
  urlconf?: Urlconf | Pick<Dispatcher, 'match'>;
  /** Set it before the router, to take the place of the router's `scriptPrefix` for this request. */
  scriptPrefix?: string;
  /** Set it to give `reverse` values for the parameters that a call leaves out. */
  reverseDefaults?: Readonly<Params>;
  /** Set it to the instance namespace that `reverse` is to prefer, in place of the one that matched. */
  currentApp?: string;
  /** Set it before the router, from a cookie or an account. The language redirect tries it before Accept-Language. */
  preferredLanguage?: string;
}

export type RequestHeaders = NonNullable<RequestFacts['headers']>;

/** What core uses of Node's response. */
export interface NodeResponse {
  statusCode: number;
  readonly headersSent: boolean;
  getHeader(name: string): unknown;
  setHeader(name: string, value: string | readonly string[]): unknown;
  removeHeader(name: string): void;
}

/** Express's `req`, Koa's `ctx` or Fetch's `c`. They agree on these. */
export interface AnyRequest extends Pick<
  RequestExtensions,
  'urlconf' | 'scriptPrefix' | 'reverseDefaults' | 'currentApp' | 'preferredLanguage'
> {
  readonly method: string;
  readonly originalUrl: string;
  params?: unknown;
}

/** A complete response. */
export interface Reply {
  readonly status: number;
  readonly headers: Readonly<Record<string, string>>;
  /** To be added to any Vary that is already set. */
  readonly vary?: string;
  readonly body: string;
}

/** Where a mount's middleware finds itself. */
export interface Subtree {
  /** The part of the path that the mount took, as it was sent, with no trailing slash. */
  readonly prefix: string;
  /** The rest of the path, with its leading slash. */
  readonly path: string;
  /** The mount's own pattern, as in `/<org>/files`. */
  readonly pattern: string;
  readonly views: readonly unknown[];
}

/** A change to the request's URL, and the way back. Koa may take it more than once. */
export interface Detour {
  enter(): void;
  leave(): void;
}

/** A path, cut where the mounts around it end. */
export interface MountedPath {
  readonly mountPath: string;
  readonly path: string;
}

/** The scheme and the host that a client asked for, unchecked. */
export interface Address {
  readonly scheme: 'http' | 'https';
  readonly host: unknown;
}

/** What frameworks keep in different places. Each `request` is one that the adapter handed in. */
export interface RequestReader {
  /** The request's target as it now is, without the mount path. */
  url(request: AnyRequest): string;
  headers(request: AnyRequest): RequestHeaders;
  /** With what a trusted proxy says of it. */
  address(request: AnyRequest): Address;
  /** What all the mounts around a router have cut off. `known` is the path as the last router or the client gave it. */
  mountPath(request: AnyRequest, path: string, known: MountedPath): string;
}

/** For a framework whose response is there before the view runs, and is written bit by bit. */
export interface NodeSide {
  response(request: AnyRequest): NodeResponse;
  /** Node's request and response. */
  streams(request: AnyRequest): readonly object[];
  /** Whether something has given a whole answer, which may not have gone out yet. */
  isAnswered(request: AnyRequest): boolean;
  /** Cuts off a response that was begun and will not be finished. */
  abandon(request: AnyRequest): void;
}

/** For a framework that has a router of its own, whose marks on a request monitoring tools read. */
export interface RouteMarks {
  /**
   * The patterns of the framework's own mounts that took `mountPath`, if they can be more than text. They lie in
   * `within`, or else in the app, and lead to the router of `dispatcher`, or else to the framework's own route.
   */
  mountPattern?(
    request: AnyRequest,
    mountPath: string,
    within: readonly unknown[] | undefined,
    dispatcher?: object,
  ): string;
  /** Whether a label begins with the framework's own mounts. Otherwise the tools add those. */
  readonly includeMounts: boolean;
  set(request: AnyRequest, label: string, name: string | undefined): void;
  /** The route that was set last, by any router. Its `key` changes with each. */
  get(request: AnyRequest): { readonly key: unknown; readonly path: unknown };
}

/**
 * What a visit needs of a framework. Where one of these answers a request, core returns what it gives to the
 * framework: nothing in Express, a promise in Koa, a Response in Fetch.
 */
export interface Framework extends RequestReader {
  /** The object whose members templates see. */
  locals(request: AnyRequest): Params;
  /** Calls the steps of a pipeline in turn. `next` is the last argument that a view was called with. */
  run(request: AnyRequest, steps: unknown[], next: unknown): unknown;
  /** Strips a prefix as the framework's own way of mounting does. */
  detour(request: AnyRequest, subtree: Subtree): Detour;
  send(request: AnyRequest, reply: Reply): unknown;
  /** Calls an error handler, to answer with that status. */
  handle(request: AnyRequest, handler: AnyView, status: number, error: Error): unknown;
  /** Gives the coming response a header, which its view may still replace. */
  setHeader(request: AnyRequest, name: string, value: string | readonly string[]): void;
  /** The default for `onError`, if it is not the console. */
  report?(request: AnyRequest, error: Error): void;
  readonly node?: NodeSide;
  readonly marks?: RouteMarks;
}

/** What is read of Node's IncomingMessage. */
export interface BareRequest extends Pick<AnyRequest, 'urlconf'> {
  readonly method?: string;
  readonly url?: string;
  readonly headers: RequestHeaders;
  readonly socket?: object;
}

export interface MatchRequestOptions {
  /** Believe `X-Forwarded-Host` and `X-Forwarded-Proto`. No app is at hand to say so. */
  readonly trustProxy?: boolean;
}
