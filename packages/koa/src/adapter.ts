import { AsyncLocalStorage } from 'node:async_hooks';
import {
  nodeAddress,
  notePageHeaders,
  Onion,
  readNodeRequest,
  stateOf,
  type Adapter,
  type Visit,
} from '@urlconf/core/internal';
import type { Context, Middleware, Next } from 'koa';
import { isAnswered } from './answered';
import { claimBody, dropBody } from './body';
import { detour, mountPath } from './mount';
import { abandon, raise } from './raise';
import type { ErrorHandler } from './types';

const onion = new Onion({
  call(view, ctx: Context, next) {
    notePageHeaders(ctx, ctx.res);
    return (view as Middleware)(ctx, next) as unknown;
  },
  handBack: () => undefined,
  finish: (_result, _ctx, { visit }) => claimBody(visit),
});

/** The app's next middleware goes on using the visit's ambient context. */
function pass({ request, router }: Visit, next: Next): unknown {
  const state = stateOf(request);
  if (!router.storage) return state.within(next);
  return state.within(async () => {
    await next();
    state.within(() => claimBody(state.visit as Visit));
  });
}

export const koa: Adapter<Middleware> = {
  middleware: (action) => action,
  serve: (stay, views, next: Next) => onion.serve(stay, views, next),
  pass,
  raise: ({ request }, error) => raise(request as Context, error),
  readUnrouted: readNodeRequest,
  createStorage: () => new AsyncLocalStorage(),

  // Not ctx.url: Koa's forwarding getters are slow, and this runs for every request.
  url: (ctx: Context) => ctx.request.url,
  headers: (ctx: Context) => ctx.headers,
  address: (ctx: Context) => nodeAddress(ctx, ctx.protocol, ctx.app.proxy),
  mountPath,
  locals: (ctx: Context) => ctx.state,
  run: (ctx, steps, next: Next) => onion.run(ctx, steps, next),
  detour,
  send(ctx: Context, { status, headers, vary, body }) {
    dropBody(ctx);
    ctx.status = status;
    ctx.set(headers);
    if (vary) ctx.vary(vary);
    ctx.body = body;
  },
  handle(ctx: Context, handler, status, error) {
    dropBody(ctx);
    ctx.status = status;
    return (handler as ErrorHandler)(ctx, error);
  },
  setHeader: (ctx: Context, name, value) => void ctx.res.setHeader(name, value),
  report: (ctx: Context, error) => void ctx.app.emit('error', error, ctx),
  node: { response: (ctx: Context) => ctx.res, streams: (ctx: Context) => [ctx.req, ctx.res], isAnswered, abandon },
  marks: {
    includeMounts: true,
    set(ctx: Context, label, name) {
      // Not `routerPath`: older versions of Koa's router would route by that in place of the path.
      ctx._matchedRoute = ctx.routePath = label;
      ctx._matchedRouteName = ctx.routerName = name;
    },
    get: (ctx: Context) => ({ key: ctx._matchedRoute, path: ctx._matchedRoute }),
  },
};
