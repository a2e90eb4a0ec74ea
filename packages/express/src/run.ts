import { asError, lastVisit, type Subtree } from '@urlconf/core/internal';
import type { NextFunction, Request, Response } from 'express';

type Middleware = (...args: unknown[]) => unknown;

/** Express would take a falsy value, 'route' or 'router' as leave to go on. */
export const asFailure = (thrown: unknown): unknown =>
  typeof thrown === 'object' && thrown !== null ? thrown : asError(thrown);

/** Catches a throw and a rejection alike, which Express 4 does not. */
export function attempt(action: () => unknown, fail: (error: unknown) => void): void {
  try {
    const result = action() as Partial<PromiseLike<unknown>> | undefined;
    if (typeof result?.then === 'function') result.then(undefined, (thrown: unknown) => fail(asFailure(thrown)));
  } catch (thrown) {
    fail(asFailure(thrown));
  }
}

/** Runs middleware as an Express route does: in turn, and with four arguments for errors. */
export function run(req: Request, views: readonly unknown[], done: NextFunction): void {
  const visit = lastVisit(req);
  const res = req.res as Response;
  let index = 0;
  const next = (error?: unknown): void => {
    if (error === 'route' || error === 'router') return done();
    let view = views[index++] as Middleware | undefined;
    while (view && (view.length === 4) !== Boolean(error)) view = views[index++] as Middleware | undefined;
    if (!view) return done(error);
    const call = (): unknown => (error ? view(error, req, res, next) : view(req, res, next));
    // Middleware may call next() from a pooled connection's callback, in another request's async context.
    attempt(visit ? () => visit.within(call) : call, next);
  };
  next();
}

/** Runs middleware as if `app.use(prefix, …)` had mounted it. */
export function runMounted(req: Request, views: readonly unknown[], done: NextFunction, subtree: Subtree): void {
  const res = req.res as Response;
  const { url, baseUrl, urlconf } = req;
  const prototypes = [req, res].map((each) => [each, Object.getPrototypeOf(each) as object] as const);
  // A router inside the mount has its own table.
  Object.assign(req, { url: subtree.url, baseUrl: baseUrl + subtree.prefix, urlconf: undefined });
  run(req, views, (error?: unknown) => {
    Object.assign(req, { url, baseUrl, urlconf });
    // A mounted app gives both its own prototypes.
    for (const [each, prototype] of prototypes) Object.setPrototypeOf(each, prototype);
    done(error);
  });
}
