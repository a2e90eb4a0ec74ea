import type { NeedsOnly, Params } from '@urlconf/core';
import type { Flavor, ParamsWith, RequestExtensions, RouterOptions as CoreOptions } from '@urlconf/core/adapter';
import type { NextFunction, Request, Response } from 'express';

interface WithQuery {
  /** The values of the keys that the route declares in `query`. */
  queryParams: Readonly<Params>;
}

declare global {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- Express is extended this way
  namespace Express {
    interface Request extends RequestExtensions, WithQuery {}
  }
}

export interface QueryRequest<out P, out Query> extends Request<P> {
  queryParams: { readonly [Key in keyof Query]: Query[Key] };
}

type Handler<P, Query> = (
  req: unknown extends Query ? Request<ParamsWith<P>> : QueryRequest<ParamsWith<P>, Query>,
  res: Response,
  next: NextFunction,
) => void;

/* eslint-disable @typescript-eslint/no-explicit-any -- only `any` fits whatever a handler says of bodies, query and locals */
/**
 * A handler with types of its own, of which only the parameters are checked. With two signatures that differ, the
 * compiler leaves it out when it works out the arguments of an inline view.
 */
interface TypedHandler<P> {
  (req: Request<P, any, any, any, any>, res: Response<any, any>, next: NextFunction): void;
  <Next extends NextFunction>(req: Request<P, any, any, any, any>, res: Response<any, any>, next: Next): void;
}

type Loose<P> = P & Record<string, any>;

/** It may serve many routes, so it may say what it likes about their parameters. */
type Middleware = (req: Request<any>, res: Response, next: NextFunction) => void;

interface ErrorMiddleware {
  (error: any, req: Request<any, any, any, any, any>, res: Response<any, any>, next: NextFunction): void;
  <Problem>(error: Problem, req: Request<any, any, any, any, any>, res: Response<any, any>, next: NextFunction): void;
}
/* eslint-enable @typescript-eslint/no-explicit-any */

/** A view whose route captures `Own` and declares `Query`, below includes that capture `Above` and declare `QueryAbove`. */
export type View<Own = unknown, Above = unknown, Query = unknown, QueryAbove = unknown> = Handler<
  Own & Above,
  Query & QueryAbove
> &
  NeedsOnly<Own, Query, 'express'>;

/** The status is already set when it is called. */
export type ErrorHandler = (req: Request, res: Response, error: Error) => unknown;

export type RouterOptions = CoreOptions<ErrorHandler, Request>;

export interface ExpressFlavor extends Flavor {
  readonly name: 'express';
  readonly view: Handler<this['params'], this['query']> | TypedHandler<Loose<this['params']>>;
  readonly middleware: Middleware | TypedHandler<any>; // eslint-disable-line @typescript-eslint/no-explicit-any -- as in Middleware
  readonly errorMiddleware: ErrorMiddleware;
  readonly errorHandler: ErrorHandler;
}
