import { ImproperlyConfigured } from '../errors';
import type { AnyView } from '../urlconf/types/table';
import { show } from '../values';
import type { Modules } from './modules';

const STATUSES = [400, 403, 404, 500] as const;

export type HandledStatus = (typeof STATUSES)[number];

/** A string is a dotted name in `modules`. */
export type ErrorHandlers<Handler = AnyView> = { readonly [S in HandledStatus as `handler${S}`]?: Handler | string };

export function readHandlers(holder: ErrorHandlers<unknown>, modules: Modules): ReadonlyMap<number, AnyView> {
  const handlers = new Map<number, AnyView>();
  for (const status of STATUSES) {
    const key = `handler${status}` as const;
    const given = holder[key];
    if (given === undefined) continue;
    const handler = typeof given === 'string' ? modules.require(given, key) : given;
    if (typeof handler !== 'function')
      throw new ImproperlyConfigured(`${key} must be a function, not ${show(handler)}.`);
    handlers.set(status, handler as AnyView);
  }
  return handlers;
}
