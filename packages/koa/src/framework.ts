import { asError, wrapThrown, type Framework } from '@urlconf/core/internal';
import type { Context } from 'koa';
import { run, runMounted } from './run';

export const koa: Framework<Context> = {
  // ctx.mountPath holds only the innermost prefix, and outlives its mount. It only confirms what the URLs show.
  mountPath(ctx, originalPath, path) {
    const innermost: unknown = ctx.mountPath;
    if (typeof innermost !== 'string') return '';
    const before = (suffix: string): string | undefined =>
      originalPath.endsWith(suffix) ? originalPath.slice(0, originalPath.length - suffix.length) : undefined;
    const prefix = (before(path) ?? (path === '/' ? originalPath : '')).replace(/\/$/, '');
    return prefix.endsWith(innermost.replace(/\/$/, '')) ? prefix : '';
  },
  trustsProxy: (ctx) => ctx.app.proxy,
  locals: (ctx) => ctx.state,
  run,
  runMounted,
  report: (ctx, error) => void ctx.app.emit('error', error, ctx),
  send(ctx, { status, headers, vary, body }) {
    ctx.status = status;
    ctx.set(headers);
    if (vary) ctx.vary(vary);
    ctx.body = body;
  },
};

/** Koa hangs on `undefined`, ignores the status of a plain object, and crashes on an error that it cannot write to. */
export function fitForKoa(thrown: unknown): Error {
  const error = asError(thrown);
  try {
    const { status } = error as { status?: unknown };
    return Object.isExtensible(error) && (!('status' in error) || Reflect.set(error, 'status', status))
      ? error
      : wrapThrown(error);
  } catch {
    return wrapThrown(error);
  }
}
