import type { NeedsOnly } from '@urlconf/core';
import type { Flavor, RequestExtensions, RouterOptions as CoreOptions } from '@urlconf/core/internal';
import type { NextFunction, Request, Response } from 'express';

declare global {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- Express is extended this way
  namespace Express {
    // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- it merges with Express's own
    interface Request extends RequestExtensions {}
  }
}

/* eslint-disable @typescript-eslint/no-explicit-any -- with a narrower type for the names that a route does not
   capture, Express's types refuse every existing handler that takes a plain `Request` */
type Handler<P> = (req: Request<P & Record<string, any>>, res: Response, next: NextFunction) => void;

/** It may serve many routes, so it may say what it likes about their parameters. */
type Middleware = (req: Request<any>, res: Response, next: NextFunction) => void;

/** With two signatures that differ, the compiler leaves it out when it works out the arguments of an inline view. */
interface ErrorMiddleware {
  (error: any, req: Request<any>, res: Response, next: NextFunction): void;
  <Problem>(error: Problem, req: Request<any>, res: Response, next: NextFunction): void;
}
/* eslint-enable @typescript-eslint/no-explicit-any */

/** A view whose route captures `Own`, below includes that capture `Above`. Other names are `any`. */
export type View<Own = unknown, Above = unknown> = unknown extends Above
  ? Handler<Own>
  : Handler<Own & Above> & NeedsOnly<Own>;

/** The status is already set when it is called. */
export type ErrorHandler = (req: Request, res: Response, error: Error) => unknown;

export type RouterOptions = CoreOptions<ErrorHandler, Request>;

export interface ExpressFlavor extends Flavor {
  readonly view: Handler<this['params']>;
  readonly middleware: Middleware;
  readonly errorMiddleware: ErrorMiddleware;
  readonly errorHandler: ErrorHandler;
}
