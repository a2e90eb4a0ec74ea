import type { Adapter } from '@urlconf/core/adapter';
import type { Context } from 'koa';

/** As koa-mount does it: a rewrite of the path ends with the mount, and one of the query lasts. */
export const detour: Adapter<Context>['detour'] = (ctx, { prefix, path }) => {
  const outside = { path: ctx.path, mountPath: ctx.mountPath as unknown };
  const inside = { path, mountPath: prefix || outside.mountPath };
  return { enter: () => Object.assign(ctx, inside), leave: () => Object.assign(ctx, outside) };
};

/**
 * koa-mount keeps no account of its prefixes: `ctx.mountPath` holds only the latest, and outlives its mount. So the
 * prefix is what the path has lost since it was last known, where `ctx.mountPath` bears out that mounts took it.
 */
export const mountPath: Adapter<Context>['mountPath'] = (ctx, { before: known, path, lost }) => {
  if (typeof ctx.mountPath !== 'string' || path === known.path) return known.mountPath;
  const latest = ctx.mountPath.replace(/\/$/, '');
  if (lost.endsWith(latest)) return known.mountPath + lost;
  // The latest mount has passed the request on, so any prefix is that of the mounts around it.
  if (path === latest || path.startsWith(`${latest}/`)) return known.mountPath + lost;
  // A prefix that the known path never had was matched after a rewrite.
  return known.mountPath + ((known.mountPath + known.path).includes(latest) ? '' : latest);
};
