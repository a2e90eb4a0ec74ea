import { ImproperlyConfigured } from '../errors';
import { HANDLER_NAMES } from '../urlconf/include';
import type { AnyView, ErrorHandlers } from '../urlconf/types/table';
import { memberOf, show } from '../values';
import type { Modules } from './modules';

/** The error handlers of one include, table or router, by the name of their option. */
export type Handlers = Readonly<Partial<Record<string, AnyView>>>;

/** A handler, and the status that it answers with. */
export interface Handling {
  readonly handler: AnyView;
  readonly status: number;
}

export function readHandlers(holder: ErrorHandlers<unknown>, modules: Modules): Handlers {
  const handlers: Record<string, AnyView> = {};
  for (const name of HANDLER_NAMES) {
    const given = memberOf(holder, name);
    if (given === undefined) continue;
    const handler = typeof given === 'string' ? modules.require(given, name) : given;
    if (typeof handler !== 'function')
      throw new ImproperlyConfigured(`${name} must be a function, not ${show(handler)}.`);
    handlers[name] = handler as AnyView;
  }
  return handlers;
}

const NAME_BY_STATUS = new Map(HANDLER_NAMES.map((name) => [Number(name.slice('handler'.length)), name]));

/** Asks each level in turn: for its handler of that number, its default, and for any 5xx its `handler500`. */
export function findHandler(levels: readonly Handlers[], status: number): Handling | undefined {
  if (!(status >= 400 && status < 600)) return undefined;
  const name = NAME_BY_STATUS.get(status) ?? 'handlerDefault';
  for (const handlers of levels) {
    const handler = handlers[name] ?? handlers.handlerDefault;
    if (handler) return { handler, status };
    if (status > 500 && handlers.handler500) return { handler: handlers.handler500, status: 500 };
  }
  return undefined;
}

export const HANDLER_SHAPE = 'Write it as (req, res, error) for Express, or (ctx, error) for Koa and Fetch.';

/** Whether it is written as Express's error middleware, or as a listener for Koa's `error` event. */
export const takesErrorFirst = (handler: AnyView): boolean =>
  handler.length === 4 || /^[^(=]*\(\s*_?err(?:or)?\s*,/.test(Function.prototype.toString.call(handler));
