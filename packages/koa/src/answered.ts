import { ImproperlyConfigured } from '@urlconf/core';
import { scopeOf } from '@urlconf/core/adapter';
import type { Context } from 'koa';

const UNANSWERED = { status: 404, body: undefined };

const presets = new WeakMap<Context, { status: number; body: unknown }>();

/** A status or a body that is there before the first router is the app's default, and no answer. */
export function notePreset(ctx: Context): void {
  if (ctx.req === undefined) {
    throw new ImproperlyConfigured(
      "This djangoRouter() is Koa's, and needs its (ctx, next). For Express or node:http, import it from '@urlconf/express'.",
    );
  }
  if (ctx.res.statusCode !== 404 && !scopeOf(ctx)?.hasBeenRouted)
    presets.set(ctx, { status: ctx.status, body: ctx.body });
}

export function isAnswered(ctx: Context): boolean {
  if (ctx.respond === false || ctx.res.writableEnded) return true;
  const { status, body } = presets.get(ctx) ?? UNANSWERED;
  return !ctx.headerSent && (ctx.body !== body || ctx.status !== status);
}
