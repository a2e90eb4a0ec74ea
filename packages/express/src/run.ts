// Express's rules for running middleware: in a route as a route does, and in a mount as app.use() does.
import { asHttpError, splitUrl, type Adapter } from '@urlconf/core/adapter';
import type { Application, Express, NextFunction, Request, Response } from 'express';
import { watchEnd } from './answered';

type Middleware = (...args: unknown[]) => unknown;

const isSignal = (value: unknown): boolean => value === 'route' || value === 'router';

/** Express would take a falsy value, 'route' or 'router' as leave to go on. */
export const asFailure = (thrown: unknown): unknown => (!thrown || isSignal(thrown) ? asHttpError(thrown) : thrown);

/** Middleware with four arguments is for errors. */
export const run: NonNullable<Adapter<Request>['run']> = (req, steps, done) => {
  const { subtree, isOutermost } = steps;
  const res = req.res as Response;
  const outerNext = req.next;
  const failed = (thrown: unknown): void => next(asFailure(thrown));

  let isInside = isOutermost;
  function leave(signal?: unknown): void {
    if (isInside) req.next = outerNext;
    isInside = false;
    done(isSignal(signal) ? undefined : signal);
  }

  function call(view: Middleware, error: unknown): unknown {
    if (subtree) req.next = next;
    watchEnd(res);
    if (error) return view(error, req, res, next);
    return subtree && isApp(view) ? runApp(view, req, res, next, subtree.pattern) : view(req, res, next);
  }

  function next(signal?: unknown): void {
    if (signal === 'router' || (signal === 'route' && !subtree)) return leave();
    const error = signal === 'route' ? undefined : signal;
    let view = steps.take() as Middleware | undefined;
    while (view && (view.length === 4) !== Boolean(error)) view = steps.take() as Middleware | undefined;
    if (view) steps.call(() => call(view, error), failed, Boolean(error));
    else leave(error);
  }

  // res.render() and res.sendFile() go on by way of req.next: out of the router, or in a mount to its next middleware.
  if (isOutermost) req.next = leave;
  next();
};

/** What app.use(prefix, …) does to the URL. */
export const detour: Adapter<Request>['detour'] = (req, { prefix, mountPath, path }) => {
  const { url, baseUrl, next } = req;
  const { origin, suffix } = splitUrl(url);
  const inside = origin + path + suffix;
  return {
    enter: () => Object.assign(req, { url: inside, baseUrl: baseUrl === undefined ? mountPath : baseUrl + prefix }),
    leave() {
      // A rewrite inside the mount lasts, below the prefix.
      const outside = req.url === inside ? url : origin + prefix + req.url.slice(splitUrl(req.url).origin.length);
      Object.assign(req, { url: outside, baseUrl, next });
    },
  };
};

type SubApp = Application & { parent?: Application; handle(req: Request, res: Response, next: NextFunction): void };

/** Express's own test. */
const isApp = (middleware: object): middleware is SubApp => 'handle' in middleware && 'set' in middleware;

function runApp(app: SubApp, req: Request, res: Response, next: NextFunction, pattern: string): void {
  const parent = req.app;
  // A table does not know its app, so it is the first request that has the parent pass its settings down.
  if (typeof parent !== 'function') return app.handle(req, res, next);
  if (!app.parent) Object.assign(app, { parent, mountpath: pattern }).emit('mount', parent);
  app.handle(req, res, (error?: unknown) => {
    Object.setPrototypeOf(req, (parent as Express).request);
    Object.setPrototypeOf(res, (parent as Express).response);
    next(error);
  });
}
