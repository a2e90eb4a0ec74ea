import { MountStep, notePageHeaders, stateOf, stepAt } from '@urlconf/core/internal';
import type { Context, Next } from 'koa';

type Middleware = (ctx: Context, next: Next) => unknown;

/** Runs middleware as Koa does. It makes no promise of its own, so a lone synchronous view costs none. */
export function run(ctx: Context, views: unknown[], done: Next, index = 0): unknown {
  if (index === views.length) return done();
  let wasCalled = false;
  const next: Next = async () => {
    if (wasCalled) throw new Error('next() called multiple times');
    wasCalled = true;
    // Middleware may call next() from a pooled connection's callback, in another request's async context.
    await stateOf(ctx).within(() => run(ctx, views, done, index + 1));
  };
  notePageHeaders(ctx, ctx.res);
  const step = stepAt(views, index);
  return step instanceof MountStep ? runMounted(ctx, step, next) : (step as Middleware)(ctx, next);
}

async function runMounted(ctx: Context, mount: MountStep, done: Next): Promise<void> {
  const stay = mount.enter();
  try {
    await run(ctx, mount.views, () => stay.stepOut(done));
  } finally {
    stay.leave();
  }
}
