import { asError, MountStep, notePageHeaders, stateOf, stepAt } from '@urlconf/core/internal';
import type { NextFunction, Request, Response } from 'express';
import { watchEnd } from './answered';
import { isApp, runApp } from './mount';

type Middleware = (...args: unknown[]) => unknown;

/** Express would take a falsy value, 'route' or 'router' as leave to go on. */
export const asFailure = (thrown: unknown): unknown =>
  !thrown || thrown === 'route' || thrown === 'router' ? asError(thrown) : thrown;

/** Catches a throw and a rejection alike, which Express 4 does not. */
export function attempt(action: () => unknown, fail: (error: unknown) => void): void {
  try {
    const result = action() as Partial<PromiseLike<unknown>> | undefined;
    if (typeof result?.then === 'function') result.then(undefined, (thrown: unknown) => fail(asFailure(thrown)));
  } catch (thrown) {
    fail(asFailure(thrown));
  }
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
