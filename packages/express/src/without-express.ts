// The router also runs where there is no Express app: on node:http, in connect or middie, and on mock requests.
import { ImproperlyConfigured } from '@urlconf/core';
import { currentVisit, lastResort, type Visit } from '@urlconf/core/internal';
import type { NextFunction, Request, RequestHandler, Response } from 'express';
import { express } from './framework';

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
export function finish(req: Request, res: Response, notFound: RequestHandler): NextFunction {
  return function next(error?: unknown): void {
    if (!error) return void notFound(req, res, next);
    const visit = currentVisit(req) as Visit;
    if (!res.headersSent) return express.send(req, lastResort(visit, error));
    express.report(req, error as Error);
    if (!res.writableEnded) res.destroy();
  };
}
