import type { Framework } from '@urlconf/core/internal';
import type { Context } from 'koa';
import { isAnswered } from './answered';
import { dropBody } from './body';
import { detour, mountPath } from './mount';
import { run, runMounted } from './run';
import type { ErrorHandler } from './types';

export const koa: Framework<Context> = {
  mountPath,
  trustsProxy: (ctx) => ctx.app.proxy,
  locals: (ctx) => ctx.state,
  response: (ctx) => ctx.res,
  streams: (ctx) => [ctx.req, ctx.res],
  isAnswered,
  run,
  detour,
  runMounted,
  handle(ctx, handler, status, error) {
    dropBody(ctx);
    ctx.status = status;
    return (handler as ErrorHandler)(ctx, error);
  },
  // koa-mount's prefixes are literal text.
  mountPattern: (_ctx, taken) => taken,
  setRoute(ctx, _label, whole, name) {
    // Not `routerPath`: older versions of Koa's router would route by that in place of the path.
    ctx._matchedRoute = ctx.routePath = whole();
    ctx._matchedRouteName = ctx.routerName = name;
  },
  getRoute: (ctx) => ({ key: ctx._matchedRoute, path: ctx._matchedRoute }),
  report: (ctx, error) => void ctx.app.emit('error', error, ctx),
  send(ctx, { status, headers, vary, body }) {
    dropBody(ctx);
    ctx.status = status;
    ctx.set(headers);
    if (vary) ctx.vary(vary);
    ctx.body = body;
  },
};
