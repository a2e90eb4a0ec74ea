import {
  asError,
  fail,
  isThenable,
  MountStep,
  notePageHeaders,
  stateOf,
  stepAt,
  tell,
  type Stay,
} from '@urlconf/core/internal';
import type { NextFunction, Request, Response } from 'express';
import { watchEnd } from './answered';
import { isApp, runApp } from './mount';

type Middleware = (...args: unknown[]) => unknown;

/** Express would take a falsy value, 'route' or 'router' as leave to go on. */
export const asFailure = (thrown: unknown): unknown =>
  !thrown || thrown === 'route' || thrown === 'router' ? asError(thrown) : thrown;

/** Catches a throw and a rejection alike, which Express 4 does not. */
function attempt(action: () => unknown, onFailure: (error: unknown) => void): void {
  try {
    const result = action();
    if (isThenable(result)) result.then(undefined, (thrown: unknown) => onFailure(asFailure(thrown)));
  } catch (thrown) {
    onFailure(asFailure(thrown));
  }
}

/** Hands the request to the app, whose later middleware may end the response. */
export function goOn(req: Request, next: NextFunction, error?: unknown): void {
  watchEnd(req.res as Response);
  stateOf(req).within(() => next(error));
}

export function serve(stay: Stay, views: unknown[], next: NextFunction): void {
  const req = stay.visit.request as Request;
  const outerNext = req.next;
  let isDone = false;

  const leave = (error?: unknown): void => {
    stay.leave();
    goOn(req, next, error);
  };
  const done = (signal?: unknown): void => {
    const error = signal === 'route' || signal === 'router' ? undefined : signal;
    // The request is elsewhere by now, but the error must not vanish.
    if (isDone) return error ? tell(stay.visit, asError(error)) : undefined;
    isDone = true;
    req.next = outerNext;
    if (error) attempt(() => fail(stay, error, next), leave);
    else leave();
  };
  // res.render() and res.sendFile() report their errors to req.next.
  req.next = done;
  run(req, views, done);
}

/** Runs middleware in turn, with four arguments for errors: as a route does, or in a mount as app.use() does. */
export function run(req: Request, views: unknown[], done: NextFunction): void {
  const state = stateOf(req);
  const subtree = state.nesting?.subtree;
  const res = req.res as Response;
  let index = 0;

  function call(view: Middleware, error: unknown): unknown {
    // res.sendFile() and res.render() go on by way of req.next.
    if (subtree) req.next = next;
    watchEnd(res);
    if (error) return view(error, req, res, next);
    notePageHeaders(req, res);
    if (view instanceof MountStep) return runMounted(req, view, next);
    return subtree && isApp(view) ? runApp(view, req, res, next, subtree.pattern) : view(req, res, next);
  }

  function next(signal?: unknown): void {
    if (signal === 'router' || (signal === 'route' && !subtree)) return done();
    const error = signal === 'route' ? undefined : signal;
    let view = stepAt(views, index++) as Middleware | undefined;
    while (view && (view.length === 4) !== Boolean(error)) view = stepAt(views, index++) as Middleware | undefined;
    if (!view) return done(error);
    // Middleware may call next() from a pooled connection's callback, in another request's async context.
    attempt(() => state.within(() => call(view, error)), next);
  }

  next();
}

function runMounted(req: Request, mount: MountStep, done: NextFunction): void {
  const stay = mount.enter();
  run(req, mount.views, (error?: unknown) => {
    stay.leave();
    done(error);
  });
}
