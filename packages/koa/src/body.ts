// Koa writes the body only after all middleware has returned, when the request has left every router.
import { scopeOf } from '@urlconf/core/adapter';
import type { Context } from 'koa';

const claimed = new WeakSet<object>();

/** Ties a body that is yet to be written to the router at which it was made. */
export function claimBody(ctx: Context): void {
  // Not ctx.body: Koa's forwarding getters are slow, and this runs for every request.
  const body: unknown = ctx.response.body;
  if (typeof body !== 'object' || body === null) return;
  const stream = streamIn(body);
  if (stream) return claimStream(ctx, stream);
  const settled = scopeOf(ctx)?.settle(body) ?? body;
  if (settled !== body) Object.assign(ctx, { body: settled, type: ctx.response.get('Content-Type') });
}

// By tag, since merely naming the class Response has Node load its whole HTTP client.
const tagOf = (value: object): unknown => (value as { [Symbol.toStringTag]?: unknown })[Symbol.toStringTag];

const isWebStream = (value: object): value is ReadableStream => tagOf(value) === 'ReadableStream';

function streamIn(body: object): object | null {
  if (tagOf(body) === 'Response') return (body as Response).body;
  return isWebStream(body) || typeof (body as { pipe?: unknown }).pipe === 'function' ? body : null;
}

function claimStream(ctx: Context, stream: object): void {
  const scope = scopeOf(ctx);
  if (!scope || claimed.has(stream)) return;
  claimed.add(stream);
  ctx.res.once('pipe', () => scope.resume());
  if (!scope.isAmbient) return;
  if (!isWebStream(stream)) return scope.bind(stream, ...['read', 'emit'].filter((name) => name in stream));
  // Koa 3 reads a web stream as an async iterable.
  const values = stream.values.bind(stream);
  Object.assign(stream, {
    [Symbol.asyncIterator]() {
      const iterator = values();
      scope.bind(iterator, 'next');
      return iterator;
    },
  });
}

export function dropBody(ctx: Context): void {
  if (ctx.body !== undefined) {
    // For JSON, Koa 3 would write `null` in its place.
    ctx.remove('Content-Type');
    ctx.body = undefined;
  }
  ctx.respond = true;
}
