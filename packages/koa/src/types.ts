import type { NeedsOnly } from '@urlconf/core';
import type { Flavor, ParamsWith, RequestExtensions, RouterOptions as CoreOptions } from '@urlconf/core/adapter';
import type { Context, ExtendableContext, Next } from 'koa';

declare module 'koa' {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- it merges with Koa's own
  interface ExtendableContext extends RequestExtensions {}
}

type Handler<Params, Query = unknown> = (
  ctx: Context & (unknown extends Query ? { params: Params } : { params: Params; queryParams: Query }),
  next: Next,
) => void;

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- it may serve many routes, as in Koa's own context
type Middleware = Handler<any>;

/**
 * Middleware whose type asks for a state or for members that the app adds. A method's parameter may be narrower than
 * declared, which lets it in. With two signatures that differ, the compiler leaves it out when it works out the
 * arguments of an inline view.
 */
type Asking<Ctx> = {
  method(ctx: Ctx, next: Next): void;
  method<Then extends Next>(ctx: Ctx, next: Then): void;
}['method'];

/** Its `params` must be absent or as the route gives them. Those of a `View` have to pass the stricter test. */
type TypedHandler<P> = Asking<ExtendableContext & { params?: Partial<P> & { [isView]?: never } }>;

declare const isView: unique symbol;
type OfView<P> = ParamsWith<P> & { [isView]?: true };

/** A view whose route captures `Own` and declares `Query`, below includes that capture `Above` and declare `QueryAbove`. */
export type View<Own = unknown, Above = unknown, Query = unknown, QueryAbove = unknown> = Handler<
  OfView<Own & Above>,
  Query & QueryAbove
> &
  NeedsOnly<Own, Query, 'koa'>;

/** The status is already set when it is called. */
export type ErrorHandler = (ctx: Context, error: Error) => unknown;

export type RouterOptions = CoreOptions<ErrorHandler, Context>;

export interface KoaFlavor extends Flavor {
  readonly name: 'koa';
  readonly view: Handler<ParamsWith<this['params']>, this['query']> | TypedHandler<this['params']>;
  readonly middleware: Middleware | Asking<ExtendableContext>;
  readonly errorMiddleware: never;
  readonly errorHandler: ErrorHandler;
}
