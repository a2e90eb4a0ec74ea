import { AsyncLocalStorage } from 'node:async_hooks';
import type { Dispatcher, Entry } from '@urlconf/core';
import {
  asError,
  attach,
  decide,
  decideNotFound,
  enterRouter,
  matchRequest,
  recover,
  reenterRouter,
  Router,
  stateOf,
  tell,
  type Decision,
  type RoutedEntries,
  type RouterMembers,
  type Stay,
  type Urlconf,
} from '@urlconf/core/internal';
import type { NextFunction, Request, RequestHandler, Response } from 'express';
import { isAnswered, watchEnd } from './answered';
import { express } from './framework';
import { asFailure, attempt, run } from './run';
import type { ErrorHandler, RouterOptions } from './types';
import { adopt, finish } from './without-express';

export interface DjangoRouter<Entries = Entry> extends RequestHandler, RouterMembers<Entries, RequestHandler> {}

export function djangoRouter<Table extends Urlconf<ErrorHandler> | Pick<Dispatcher, 'match'>>(
  table: Table,
  options: RouterOptions = {},
): DjangoRouter<RoutedEntries<Table>> {
  const router = new Router(table, options, express, () => new AsyncLocalStorage());

  // Tracers show middleware by its name.
  const urlconf: RequestHandler = (req, res, next) => {
    prepare(req, res);
    respond(enterRouter(router, req), decide, next ?? finish(req, res, members.notFound));
  };
  const members: RouterMembers<unknown, RequestHandler> = {
    dispatcher: router.dispatcher,
    reverse: router.reverse,
    matchRequest: (request, options) => matchRequest(router, request, options),
    attach(req, res, next) {
      prepare(req, res);
      attach(router, req);
      stateOf(req).within(next);
    },
    notFound(req, res, next) {
      adopt(req, res);
      if (isAnswered(res)) return;
      // Something began a response and then passed the request on. Nothing else will close it.
      if (res.headersSent) res.destroy();
      else respond(reenterRouter(router, req), decideNotFound, next ?? finish(req, res, members.notFound));
    },
  };
  return Object.assign(urlconf, members) as DjangoRouter<RoutedEntries<Table>>;
}

function prepare(req: Request, res: Response): void {
  adopt(req, res);
  // Express swaps the prototypes of `req` and `res`, after which V8 gives each a hidden class of its own, and every
  // use of one takes microseconds. Deleting a property turns them into hash tables, which are cheap to use.
  const { next } = req;
  delete req.next;
  req.next = next;
  const { sendDate } = res;
  delete (res as Partial<Response>).sendDate;
  res.sendDate = sendDate;
  watchEnd(res);
}

function respond(stay: Stay, choose: typeof decide, next: NextFunction): void {
  stay.state.within(() => act(stay, choose(stay.visit), next));
}

function act(stay: Stay, decision: Decision, next: NextFunction): void {
  switch (decision.kind) {
    case 'views':
      return serve(stay, decision.views, next);
    case 'reply':
      return express.send(stay.visit.request, decision.reply);
    case 'pass':
      return leave(stay, next);
    case 'raise':
      return leave(stay, next, asFailure(decision.error));
  }
}

function leave(stay: Stay, next: NextFunction, error?: unknown): void {
  stay.leave();
  stay.state.within(() => next(error));
}

function serve(stay: Stay, views: unknown[], next: NextFunction): void {
  const { visit, state } = stay;
  const req = visit.request as Request;
  const outerNext = req.next;
  let isDone = false;

  const done = (signal?: unknown): void => {
    const error = signal === 'route' || signal === 'router' ? undefined : signal;
    // The request is elsewhere by now, but the error must not vanish.
    if (isDone) return error ? tell(visit, asError(error)) : undefined;
    isDone = true;
    req.next = outerNext;
    if (!error) return leave(stay, next);
    attempt(
      () => state.within(() => act(stay, recover(visit, error), next)),
      (failure) => leave(stay, next, failure),
    );
  };
  // res.render() and res.sendFile() report their errors to req.next.
  req.next = done;
  run(req, views, done);
}
