import { asError, claimedStatusOf, statusOf, wrapThrown } from '@urlconf/core/internal';
import type { Context } from 'koa';

/** Hands an error to Koa. */
export function raise(ctx: Context, thrown: unknown): never {
  if (ctx.headerSent) abandon(ctx);
  // eslint-disable-next-line @typescript-eslint/only-throw-error -- Koa copes with a string, and the app may expect it
  throw typeof thrown === 'string' ? thrown : fitForKoa(thrown);
}

/** Koa would leave a half-sent response open for ever. */
export function abandon({ req, res }: Context): void {
  if (res.writableEnded) return;
  // Without an error, an HTTP/2 stream closes as if the response were complete.
  res.destroy(req.httpVersionMajor >= 2 ? new Error('The response was left unfinished.') : undefined);
}

/**
 * Koa hangs on `undefined`, ignores the status of a plain object, crashes on an error that it cannot write to, and
 * takes a child process's exit code for a status.
 */
function fitForKoa(thrown: unknown): Error {
  if ((claimedStatusOf(thrown) ?? 500) !== statusOf(thrown)) {
    return Object.assign(wrapThrown(thrown), { status: 500, statusCode: 500, expose: false, headers: undefined });
  }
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
