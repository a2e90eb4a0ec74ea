import { lastVisit, type Subtree } from '@urlconf/core/internal';
import type { Context, Next } from 'koa';

type Middleware = (ctx: Context, next: Next) => unknown;

/** Runs middleware as Koa does. It makes no promise of its own, so a lone synchronous view costs none. */
export function run(ctx: Context, views: readonly unknown[], done: Next, index = 0): unknown {
  if (index === views.length) return done();
  let wasCalled = false;
  const next: Next = async () => {
    if (wasCalled) throw new Error('next() called multiple times');
    wasCalled = true;
    const proceed = (): unknown => run(ctx, views, done, index + 1);
    // Middleware may call next() from a pooled connection's callback, in another request's async context.
    const visit = lastVisit(ctx);
    await (visit ? visit.within(proceed) : proceed());
  };
  return (views[index] as Middleware)(ctx, next);
}

/** Runs middleware as if koa-mount had mounted it. */
export async function runMounted(ctx: Context, views: readonly unknown[], done: Next, subtree: Subtree): Promise<void> {
  const outside = { url: ctx.url, mountPath: ctx.mountPath as unknown, urlconf: ctx.urlconf };
  // A router inside the mount has its own table.
  const inside = { url: subtree.url, mountPath: subtree.prefix || outside.mountPath, urlconf: undefined };
  const during = async (now: object, then: object, action: () => unknown): Promise<void> => {
    Object.assign(ctx, now);
    try {
      await action();
    } finally {
      Object.assign(ctx, then);
    }
  };
  await during(inside, outside, () => run(ctx, views, () => during(outside, inside, done)));
}
