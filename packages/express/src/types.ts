import type { Flavor, RequestExtensions, RouterOptions as CoreOptions } from '@urlconf/core/internal';
import type { NextFunction, Request, Response } from 'express';

declare global {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- Express is extended this way
  namespace Express {
    // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- it merges with Express's own
    interface Request extends RequestExtensions {}
  }
}

/**
 * A view whose route captures `P`. Other names are `any`: with a narrower type, Express's types refuse every
 * existing handler that takes a plain `Request`.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- see above
export type View<P = unknown> = (req: Request<P & Record<string, any>>, res: Response, next: NextFunction) => void;

/** The status is already set when it is called. */
export type ErrorHandler = (req: Request, res: Response, error: Error) => unknown;

export type RouterOptions = CoreOptions<ErrorHandler, Request>;

export interface ExpressFlavor extends Flavor {
  readonly view: View<this['params']>;
  readonly errorHandler: ErrorHandler;
}
