// What app.use(prefix, …) does besides calling the middleware.
import { currentVisit, splitUrl, type Detour, type Subtree } from '@urlconf/core/internal';
import type { Application, Express, NextFunction, Request, Response } from 'express';

export function detour(req: Request, { prefix, path }: Subtree): Detour {
  const { url, baseUrl, next } = req;
  const { origin, suffix } = splitUrl(url);
  const inside = origin + path + suffix;
  return {
    enter: () =>
      Object.assign(req, { url: inside, baseUrl: (baseUrl ?? currentVisit(req)?.target.mountPath) + prefix }),
    leave() {
      // A rewrite inside the mount lasts, below the prefix.
      const outside = req.url === inside ? url : origin + prefix + req.url.slice(splitUrl(req.url).origin.length);
      Object.assign(req, { url: outside, baseUrl, next });
    },
  };
}

type SubApp = Application & { parent?: Application; handle(req: Request, res: Response, next: NextFunction): void };

/** Express's own test. */
export const isApp = (middleware: object): middleware is SubApp => 'handle' in middleware && 'set' in middleware;

export function runApp(app: SubApp, req: Request, res: Response, next: NextFunction, pattern: string): void {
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
