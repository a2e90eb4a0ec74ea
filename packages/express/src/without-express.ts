// The router also runs where there is no Express app: on node:http, in connect or middie, and on mock requests.
import { ImproperlyConfigured } from '@urlconf/core';
import { asError, currentVisit, lastResort, notFound, tell, type Visit } from '@urlconf/core/internal';
import type { NextFunction, Request, Response } from 'express';

/** Adds the little that the router needs of what Express would have added. */
export function adopt(req: Request, res: Response): void {
  if (req?.res === res && typeof req.app === 'function') return;
  if (typeof res?.setHeader !== 'function' || typeof req?.url !== 'string') {
    throw new ImproperlyConfigured(
      "This djangoRouter() is Express's, and needs Node's (req, res, next). For Koa, import it from '@urlconf/koa'.",
    );
  }
  req.res = res;
  req.originalUrl ??= req.url;
  res.locals ??= Object.create(null) as Response['locals'];
  // node-mocks-http's default, which no real mount would give.
  if (req.baseUrl === req.url && req.url === req.originalUrl) req.baseUrl = '';
}

/** For a router that is given no `next`, as by http.createServer(). */
export function finish(req: Request): NextFunction {
  const res = req.res as Response;
  return function next(error?: unknown): void {
    const visit = currentVisit(req) as Visit;
    if (!error) return void notFound(visit.router, req, next);
    if (!res.headersSent) return void visit.router.framework.send(req, lastResort(visit, error));
    tell(visit, asError(error));
    if (!res.writableEnded) res.destroy();
  };
}
