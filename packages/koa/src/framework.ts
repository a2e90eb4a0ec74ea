import type { Framework } from '@urlconf/core/internal';
import type { Context } from 'koa';
import { isAnswered } from './answered';
import { dropBody } from './body';
import { detour, mountPath } from './mount';
import { run } from './run';
import type { ErrorHandler } from './types';

export const koa: Framework = {
  mountPath,
  trustsProxy: (ctx: Context) => ctx.app.proxy,
  locals: (ctx: Context) => ctx.state,
  response: (ctx: Context) => ctx.res,
  streams: (ctx: Context) => [ctx.req, ctx.res],
  isAnswered,
  run,
  detour,
  handle(ctx: Context, handler, status, error) {
    dropBody(ctx);
    ctx.status = status;
    return (handler as ErrorHandler)(ctx, error);
  },
  // koa-mount's prefixes are literal text.
  mountPattern: (_ctx: Context, taken) => taken,
  setRoute(ctx: Context, _label, whole, name) {
    // Not `routerPath`: older versions of Koa's router would route by that in place of the path.
    ctx._matchedRoute = ctx.routePath = whole();
    ctx._matchedRouteName = ctx.routerName = name;
  },
  getRoute: (ctx: Context) => ({ key: ctx._matchedRoute, path: ctx._matchedRoute }),
  report: (ctx: Context, error) => void ctx.app.emit('error', error, ctx),
  send(ctx: Context, { status, headers, vary, body }) {
    dropBody(ctx);
    ctx.status = status;
    ctx.set(headers);
    if (vary) ctx.vary(vary);
    ctx.body = body;
  },
};
