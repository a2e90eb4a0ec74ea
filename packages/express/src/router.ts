import { AsyncLocalStorage } from 'node:async_hooks';
import type { Dispatcher, Entry } from '@urlconf/core';
import {
  asError,
  beginVisit,
  BODY_HEADERS,
  decide,
  decideNotFound,
  headersOf,
  recover,
  resumeVisit,
  Router,
  tell,
  type Decision,
  type RoutedEntries,
  type RouterMembers,
  type Urlconf,
  type Visit,
} from '@urlconf/core/internal';
import type { NextFunction, Request, RequestHandler, Response } from 'express';
import { express } from './framework';
import { asFailure, attempt, run } from './run';
import type { ErrorHandler, RouterOptions } from './types';

export interface DjangoRouter<Entries = Entry> extends RequestHandler, RouterMembers<Entries, RequestHandler> {}

export function djangoRouter<Table extends Urlconf<ErrorHandler> | Pick<Dispatcher, 'match'>>(
  table: Table,
  options: RouterOptions = {},
): DjangoRouter<RoutedEntries<Table>> {
  const router = new Router(table, options, express, () => new AsyncLocalStorage());

  const middleware: RequestHandler = (req, res, next) => {
    makeCheapToExtend(req);
    const visit = beginVisit(router, req);
    visit.within(() => act(visit, decide(visit), res, next));
  };
  const notFound: RequestHandler = (req, res, next) => {
    // Something began a response and then passed the request on. Nothing else will close it.
    if (res.headersSent) return void (res.writableEnded || res.destroy());
    const visit = resumeVisit(router, req);
    visit.within(() => act(visit, decideNotFound(visit), res, next));
  };
  const { dispatcher, reverse } = router;
  return Object.assign(middleware, { dispatcher, reverse, notFound }) as DjangoRouter<RoutedEntries<Table>>;
}

/**
 * Express swaps each request's prototype, after which V8 builds a new hidden class for every property that is
 * added, at microseconds apiece. Deleting a property turns the request into a hash table, where adding is cheap.
 */
function makeCheapToExtend(req: Request): void {
  const { next } = req;
  delete req.next;
  req.next = next;
}

function act(visit: Visit<Request>, decision: Decision, res: Response, next: NextFunction): void {
  const req = visit.request;
  switch (decision.kind) {
    case 'views':
      return serve(visit, decision.views, res, next);
    case 'reply':
      return express.send(req, decision.reply);
    case 'pass':
      return next();
    case 'raise':
      return next(asFailure(decision.error));
    case 'handler':
      return handle(req, res, decision, next);
  }
}

function handle(req: Request, res: Response, decision: Decision & { kind: 'handler' }, next: NextFunction): void {
  const outerNext = req.next;
  const fail = (error?: unknown): void => {
    req.next = outerNext;
    // Express would answer the handler's own failure with the status that was set for the handler.
    if (error && !res.headersSent) res.status(500);
    next(error);
  };
  req.next = fail;
  res.status(decision.status);
  attempt(() => {
    for (const [name, value] of headersOf(decision.error)) res.setHeader(name, value);
    return (decision.handler as ErrorHandler)(req, res, decision.error);
  }, fail);
}

function serve(visit: Visit<Request>, views: readonly unknown[], res: Response, next: NextFunction): void {
  const req = visit.request;
  const outerNext = req.next;
  let hasLeft = false;

  const leave = (error?: unknown): void => {
    // The request is elsewhere by now, but the error must not vanish.
    if (hasLeft) return error ? tell(visit, asError(error)) : undefined;
    hasLeft = true;
    req.next = outerNext;
    visit.within(() => {
      if (!error || res.headersSent) return next(error);
      attempt(() => {
        const decision = recover(visit, error);
        if (decision.kind !== 'raise') for (const name of BODY_HEADERS) res.removeHeader(name);
        act(visit, decision, res, next);
      }, next);
    });
  };
  // res.render() and res.sendFile() report their errors to req.next.
  req.next = leave;
  run(req, views, leave);
}
