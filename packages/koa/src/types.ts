import type { Flavor, RequestExtensions, RouterOptions as CoreOptions } from '@urlconf/core/internal';
import type { Context, Next } from 'koa';

declare module 'koa' {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- it merges with Koa's own
  interface ExtendableContext extends RequestExtensions {}
}

/**
 * A view whose route captures `P`. Other names, such as those that an include captures, are `any`, as is every
 * undeclared member of Koa's context.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- see above
export type View<P = unknown> = (ctx: Context & { params: P & Record<string, any> }, next: Next) => void;

/** The status is already set when it is called. */
export type ErrorHandler = (ctx: Context, error: Error) => unknown;

export type RouterOptions = CoreOptions<ErrorHandler, Context>;

export interface KoaFlavor extends Flavor {
  readonly view: View<this['params']>;
  readonly errorHandler: ErrorHandler;
}
