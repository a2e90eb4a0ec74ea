import { AsyncLocalStorage } from 'node:async_hooks';
import type { Dispatcher, Entry } from '@urlconf/core';
import {
  beginVisit,
  BODY_HEADERS,
  decide,
  decideNotFound,
  headersOf,
  recover,
  resumeVisit,
  Router,
  settleLazyUrls,
  type Decision,
  type RoutedEntries,
  type RouterMembers,
  type Urlconf,
  type Visit,
} from '@urlconf/core/internal';
import type { Context, Middleware, Next } from 'koa';
import { fitForKoa, koa } from './framework';
import { run } from './run';
import type { ErrorHandler, RouterOptions } from './types';

export interface DjangoRouter<Entries = Entry> extends Middleware, RouterMembers<Entries, Middleware> {}

export function djangoRouter<Table extends Urlconf<ErrorHandler> | Pick<Dispatcher, 'match'>>(
  table: Table,
  options: RouterOptions = {},
): DjangoRouter<RoutedEntries<Table>> {
  const router = new Router(table, options, koa, () => new AsyncLocalStorage());

  const middleware = (ctx: Context, next: Next): unknown => respond(beginVisit(router, ctx), decide, next);
  const notFound = (ctx: Context, next: Next): unknown =>
    ctx.headerSent ? abandon(ctx) : respond(resumeVisit(router, ctx), decideNotFound, next);
  const { dispatcher, reverse } = router;
  return Object.assign(middleware, { dispatcher, reverse, notFound }) as DjangoRouter<RoutedEntries<Table>>;
}

function respond(visit: Visit<Context>, choose: typeof decide, next: Next): unknown {
  if (!visit.router.options.ambient) return act(visit, choose(visit), next);
  return visit.within(async () => {
    await act(visit, choose(visit), next);
    // Koa writes JSON only after all middleware has returned, when this request is no longer the current one.
    const ctx = visit.request;
    const body = settleLazyUrls(ctx.body);
    if (body !== ctx.body) Object.assign(ctx, { body, type: ctx.response.get('Content-Type') });
  });
}

function act(visit: Visit<Context>, decision: Decision, next: Next): unknown {
  const ctx = visit.request;
  switch (decision.kind) {
    case 'views':
      return serve(visit, decision.views, next);
    case 'reply':
      return koa.send(ctx, decision.reply);
    case 'pass':
      return next();
    case 'raise':
      return raise(ctx, decision.error);
    case 'handler':
      ctx.status = decision.status;
      return attempt(
        () => {
          for (const [name, value] of headersOf(decision.error)) ctx.set(name, value);
          return (decision.handler as ErrorHandler)(ctx, decision.error);
        },
        (thrown) => raise(ctx, thrown),
      );
  }
}

function serve(visit: Visit<Context>, views: readonly unknown[], next: Next): unknown {
  const ctx = visit.request;
  // As in Express, what fails after the request has left the router is not for the router's handlers.
  let downstream: { thrown: unknown } | undefined;
  const leave: Next = () =>
    next().catch((thrown: unknown) => {
      downstream = { thrown };
      throw thrown;
    });

  return attempt(
    () => run(ctx, views, leave),
    (thrown) => {
      if (ctx.headerSent || (downstream && downstream.thrown === thrown)) return raise(ctx, thrown);
      const decision = recover(visit, thrown);
      if (decision.kind !== 'raise') forgetBody(ctx);
      return act(visit, decision, next);
    },
  );
}

function attempt(action: () => unknown, fail: (thrown: unknown) => unknown): unknown {
  let result: Partial<PromiseLike<unknown>> | undefined;
  try {
    result = action() as typeof result;
  } catch (thrown) {
    return fail(thrown);
  }
  return typeof result?.then === 'function' ? result.then(undefined, fail) : undefined;
}

function forgetBody(ctx: Context): void {
  for (const name of BODY_HEADERS) ctx.remove(name);
  if (ctx.body !== undefined) ctx.body = undefined;
  ctx.respond = true;
}

function raise(ctx: Context, thrown: unknown): never {
  if (ctx.headerSent) abandon(ctx);
  throw fitForKoa(thrown);
}

/** Koa would leave a half-sent response open for ever. */
function abandon({ res }: Context): void {
  if (!res.writableEnded) res.destroy();
}
