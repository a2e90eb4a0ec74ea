import { notePageHeaders, stateOf, type Exit } from '@urlconf/core/internal';
import type { Context, Next } from 'koa';

type Middleware = (ctx: Context, next: Next) => unknown;

/** Runs middleware as Koa does. It makes no promise of its own, so a lone synchronous view costs none. */
export function run(ctx: Context, views: readonly unknown[], done: Next, index = 0): unknown {
  if (index === views.length) return done();
  let wasCalled = false;
  const next: Next = async () => {
    if (wasCalled) throw new Error('next() called multiple times');
    wasCalled = true;
    // Middleware may call next() from a pooled connection's callback, in another request's async context.
    await stateOf(ctx).within(() => run(ctx, views, done, index + 1));
  };
  notePageHeaders(ctx, ctx.res);
  return (views[index] as Middleware)(ctx, next);
}

export async function runMounted(ctx: Context, views: readonly unknown[], done: Next, exit: Exit): Promise<void> {
  try {
    await run(ctx, views, () => exit.stepOut(done));
  } finally {
    exit.leave();
  }
}
