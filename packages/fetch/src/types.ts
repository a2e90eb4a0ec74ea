import type { LazyUrl, NeedsOnly, Params, Register } from '@urlconf/core';
import type { Flavor, ParamsWith, RequestExtensions, RouterOptions as CoreOptions } from '@urlconf/core/adapter';

/** What middleware leaves for views, and the locals of templates. Augment it to type your own members. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- users fill it in
export interface State extends Undeclared {}

/** Under `strict`, only the members that have been declared exist. */
type Undeclared = Register extends { strict: true } ? Record<never, never> : Params;

/** One request, as views and middleware see it. */
export interface Context<P = ParamsWith<unknown>, Query = Readonly<Params>> extends RequestExtensions {
  /** Inside a mount, its URL is without the prefix. Middleware may replace it. */
  request: Request;
  /** The server's own Request, whatever mounts and middleware have done. A WebSocket's upgrade needs it. */
  readonly originalRequest: Request;
  /** These three are the request's. */
  readonly url: string;
  readonly method: string;
  readonly headers: Headers;
  /** The path and query that the client asked for. */
  readonly originalUrl: string;
  /** What the mounts around have cut off. */
  readonly mountPath: string;
  params: P;
  /** The values of the keys that the route declares in `query`. */
  readonly queryParams: Query;
  readonly state: State;
  /** The second argument of `fetch`. To type it, give `Register` an `env`. */
  readonly env: Register extends { env: infer Env } ? Env : unknown;
  /** The further arguments, such as a Worker's ExecutionContext. */
  readonly rest: readonly unknown[];
  /** In an error handler, the status that it answers with. */
  readonly status: number | undefined;
  /** Takes a path, as `reverse` gives it, where `Response.redirect()` needs a full URL. The status is 302 by default. */
  redirect(url: string | LazyUrl, status?: 301 | 302 | 303 | 307 | 308): Response;
  /** A header for whichever response comes, an error page included. The response's own wins, and cookies add up. */
  setHeader(name: string, value: string | number | readonly string[]): void;
  /** Keeps the runtime at work on it after the response, where that takes asking. A rejection goes to `onError`. */
  waitUntil(promise: PromiseLike<unknown>): void;
}

/** Gives a Response whose headers can be set. */
export type Next = () => Promise<Response>;

type Answer = Response | Promise<Response>;

type Handler<P, Query, Result = Answer> = (
  c: Context<ParamsWith<P>, unknown extends Query ? Readonly<Params> : { readonly [Key in keyof Query]: Query[Key] }>,
  next: Next,
) => Result;

/** A view whose route captures `Own` and declares `Query`, below includes that capture `Above` and declare `QueryAbove`. */
export type View<Own = unknown, Above = unknown, Query = unknown, QueryAbove = unknown> = Handler<
  Own & Above,
  Query & QueryAbove
> &
  NeedsOnly<Own, Query, 'fetch'>;

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- it may serve many routes, and say what it likes of their parameters
export type Middleware<Result = Answer> = (c: Context<any>, next: Next) => Result;

/** A Hono app, another router, or anything else that answers a Request. */
export interface Fetcher {
  fetch(request: Request, ...rest: never[]): Answer;
}

/** If it returns a 200, the error's status takes its place. */
export type ErrorHandler = (c: Context, error: Error) => Answer;

type Nested<Item> = readonly (Item | Nested<Item>)[];

export interface RouterOptions extends CoreOptions<ErrorHandler, Context> {
  /** Runs for every request, before it is routed. This is the place to set `urlconf` or `preferredLanguage`. */
  readonly use?: Middleware | Nested<Middleware>;
  /** Believe `X-Forwarded-Host` and `X-Forwarded-Proto`. */
  readonly trustProxy?: boolean;
}

/**
 * To check what an inline view returns, the compiler reads its calls to `reverse`, and for those it needs the type of
 * the registered table, which it is still working out. Against `void` it does not look.
 */
// eslint-disable-next-line @typescript-eslint/no-redundant-type-constituents -- it is `never` until a program registers an env
type InTable = 'urlpatterns' extends keyof Register ? void : Answer | AfterUpgrade;

/** With Bun's server registered as the `env`, a view may return nothing once it has upgraded the request. */
type AfterUpgrade = Register extends { env: { upgrade: unknown } } ? undefined | Promise<Response | undefined> : never;

export interface FetchFlavor extends Flavor {
  readonly name: 'fetch';
  readonly view: Handler<this['params'], this['query'], InTable>;
  readonly middleware: Middleware<InTable>;
  readonly mountable: Fetcher;
  readonly errorMiddleware: never;
  readonly errorHandler: (c: Context, error: Error) => InTable;
}
