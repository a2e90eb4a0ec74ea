import type { NeedsOnly } from '@urlconf/core';
import type { Flavor, RequestExtensions, RouterOptions as CoreOptions } from '@urlconf/core/internal';
import type { Context, Next } from 'koa';

declare module 'koa' {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- it merges with Koa's own
  interface ExtendableContext extends RequestExtensions {}
}

/* eslint-disable @typescript-eslint/no-explicit-any -- every undeclared member of Koa's context is `any` */
type Handler<P> = (ctx: Context & { params: P & Record<string, any> }, next: Next) => void;

/**
 * A method's parameter may be narrower than declared. That lets in middleware, such as @koa/router's, whose type asks
 * for members that it adds itself.
 */
type Middleware = { method(ctx: Context & { params: any }, next: Next): void }['method'];
/* eslint-enable @typescript-eslint/no-explicit-any */

/** A view whose route captures `Own`, below includes that capture `Above`. Other names are `any`. */
export type View<Own = unknown, Above = unknown> = unknown extends Above
  ? Handler<Own>
  : Handler<Own & Above> & NeedsOnly<Own>;

/** The status is already set when it is called. */
export type ErrorHandler = (ctx: Context, error: Error) => unknown;

export type RouterOptions = CoreOptions<ErrorHandler, Context>;

export interface KoaFlavor extends Flavor {
  readonly view: Handler<this['params']>;
  readonly middleware: Middleware;
  readonly errorMiddleware: never;
  readonly errorHandler: ErrorHandler;
}
