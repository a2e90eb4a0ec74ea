import type { Dispatcher, Entry, Urlconf } from '@urlconf/core';
import { createRouter, type RoutedEntries, type RouterMembers } from '@urlconf/core/adapter';
import { adapter, isThenable, type Step } from './adapter';
import { FetchContext } from './context';
import { requireRequest } from './requests';
import { withoutBody } from './responses';
import type { ErrorHandler, Middleware, RouterOptions } from './types';

export interface DjangoRouter<Entries = Entry> extends RouterMembers<Entries, Middleware, Request> {
  /** Always gives a Response. */
  readonly fetch: (request: Request, env?: unknown, ...rest: unknown[]) => Promise<Response>;
  /** Gives `undefined` for a request that the table leaves to others. */
  readonly handle: (request: Request, env?: unknown, ...rest: unknown[]) => Promise<Response | undefined>;
}

/** What a router does inside another, where it shares the context and hands on its misses and its errors. */
export const nestedSteps = new WeakMap<object, Step>();

export function djangoRouter<Table extends Urlconf<ErrorHandler> | Pick<Dispatcher, 'match'>>(
  table: Table,
  options: RouterOptions = {},
): DjangoRouter<RoutedEntries<Table>> {
  const { route, members, serve } = createRouter(adapter, table, options, (enter): Step => enter);
  const { trustProxy } = options;
  // As when the server itself refuses a request, no middleware or handler sees its URL.
  const outermost: typeof serve = (c, next) =>
    c.fault
      ? new Response(`Bad Request: ${c.fault}`, {
          status: 400,
          headers: { 'Content-Type': 'text/plain; charset=utf-8' },
        })
      : serve(c, next);

  async function fetch(request: Request, env?: unknown, ...rest: unknown[]): Promise<Response> {
    const c = new FetchContext(requireRequest('fetch()', request), trustProxy, env, rest);
    const result = outermost(c);
    const response = (isThenable(result) ? await result : result) as Response;
    return handOut(response, c, request);
  }

  async function handle(request: Request, env?: unknown, ...rest: unknown[]): Promise<Response | undefined> {
    // Middleware that awaits next() is owed a Response. If that empty 404 comes out, nothing has answered.
    let hasLeft = false;
    const leave = (): Response => {
      hasLeft = true;
      return new Response(null, { status: 404 });
    };
    const c = new FetchContext(requireRequest('handle()', request), trustProxy, env, rest);
    const response = (await outermost(c, leave)) as Response;
    if (hasLeft && response.status === 404 && !response.body) return undefined;
    return handOut(response, c, request);
  }

  const router = { ...members, fetch, handle };
  for (const key of [router, fetch, handle]) nestedSteps.set(key, route);
  return router as unknown as DjangoRouter<RoutedEntries<Table>>;
}

function handOut(response: Response, c: FetchContext, { method }: Request): Response {
  // A stream or a WebSocket goes on using `c`, and needs the links of the router that it came from.
  c.author?.resume();
  return method === 'HEAD' ? withoutBody(response) : response;
}
