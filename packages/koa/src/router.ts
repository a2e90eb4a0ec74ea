import { AsyncLocalStorage } from 'node:async_hooks';
import type { Dispatcher, Entry } from '@urlconf/core';
import {
  attach,
  decide,
  decideNotFound,
  enterRouter,
  matchRequest,
  recover,
  reenterRouter,
  Router,
  stateOf,
  type Decision,
  type RoutedEntries,
  type RouterMembers,
  type Stay,
  type Urlconf,
  type Visit,
} from '@urlconf/core/internal';
import type { Context, Middleware, Next } from 'koa';
import { isAnswered, notePreset } from './answered';
import { claimBody } from './body';
import { koa } from './framework';
import { abandon, raise } from './raise';
import { run } from './run';
import type { ErrorHandler, RouterOptions } from './types';

export interface DjangoRouter<Entries = Entry> extends Middleware, RouterMembers<Entries, Middleware> {}

export function djangoRouter<Table extends Urlconf<ErrorHandler> | Pick<Dispatcher, 'match'>>(
  table: Table,
  options: RouterOptions = {},
): DjangoRouter<RoutedEntries<Table>> {
  const router = new Router(table, options, koa, () => new AsyncLocalStorage());

  // Tracers show middleware by its name.
  const urlconf = (ctx: Context, next: Next): unknown => {
    notePreset(ctx);
    return respond(enterRouter(router, ctx), decide, next);
  };
  const members: RouterMembers<unknown, Middleware> = {
    dispatcher: router.dispatcher,
    reverse: router.reverse,
    matchRequest: (request, options) => matchRequest(router, request, options),
    attach: (ctx: Context, next) => passOn(attach(router, ctx), next),
    notFound(ctx: Context, next) {
      if (isAnswered(ctx)) return undefined;
      return ctx.headerSent ? abandon(ctx) : respond(reenterRouter(router, ctx), decideNotFound, next);
    },
  };
  return Object.assign(urlconf, members) as DjangoRouter<RoutedEntries<Table>>;
}

function respond(stay: Stay, choose: typeof decide, next: Next): unknown {
  return stay.state.within(() => act(stay, choose(stay.visit), next));
}

function act(stay: Stay, decision: Decision, next: Next): unknown {
  if (decision.kind === 'views') return serve(stay, decision.views, next);
  stay.leave();
  switch (decision.kind) {
    case 'reply':
      return koa.send(stay.visit.request, decision.reply);
    case 'pass':
      return passOn(stay.visit, next);
    case 'raise':
      return raise(stay.visit.request as Context, decision.error);
  }
}

/** Calls the app's next middleware, which goes on using the visit's ambient context. */
function passOn({ request, router }: Visit, next: Next): unknown {
  const state = stateOf(request);
  if (!router.storage) return state.within(next);
  return state.within(async () => {
    await next();
    state.within(() => claimBody(state.visit as Visit));
  });
}

function serve(stay: Stay, views: unknown[], next: Next): unknown {
  const { visit, state } = stay;
  // As in Express, what fails after the request has left the router is not for the router's handlers.
  let downstream: { thrown: unknown } | undefined;
  const goOn: Next = () =>
    stay.stepOut(next).catch((thrown: unknown) => {
      downstream = { thrown };
      throw thrown;
    });
  const fail = (thrown: unknown): unknown => {
    if (!downstream || downstream.thrown !== thrown) return state.within(() => act(stay, recover(visit, thrown), next));
    stay.leave();
    throw thrown;
  };
  const finish = (): unknown => {
    try {
      claimBody(visit);
    } catch (thrown) {
      return fail(thrown);
    }
    return stay.leave();
  };

  let result: Partial<PromiseLike<unknown>> | undefined;
  try {
    result = run(visit.request as Context, views, goOn) as typeof result;
  } catch (thrown) {
    return fail(thrown);
  }
  return typeof result?.then === 'function' ? result.then(finish, fail) : finish();
}
