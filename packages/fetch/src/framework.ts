import { BOOLEAN, isThenable, MIDDLEWARE, Onion, show, stateOf, type Adapter } from '@urlconf/core/internal';
import { FetchContext } from './context';
import { fromReply, requireResponse, unlocked, withComingHeaders, withStatus } from './responses';

/** A view, middleware or router, as this package calls it. */
export type Step = (c: FetchContext, next: () => Promise<unknown>) => unknown;

export const onion = new Onion({
  call: (view, c: FetchContext, next) => (view as Step)(c, next),
  handBack: (result, c: FetchContext) => unlocked(requireResponse(result, c)),
  finish: (result, c: FetchContext) => withComingHeaders(requireResponse(result, c), c),
});

export function requireRequest(caller: string, request: Request): Request {
  if (typeof request?.url === 'string' && typeof request.clone === 'function') return request;
  const cure =
    typeof request === 'string'
      ? 'Write new Request(url), or for a path use dispatcher.match().'
      : "In Hono, pass c.req.raw. On Node, serve the router with @hono/node-server, or use '@urlconf/express'.";
  throw new TypeError(`${caller} takes a Request, not ${show(request, 2)}. ${cure}`);
}

export const adapterFor = (trustProxy: boolean | undefined): Adapter<Step> => ({
  middleware: (action) => action,
  serve: (stay, views, next: () => Promise<unknown>) => onion.serve(stay, views, next),
  pass: ({ request }, next: () => unknown) => stateOf(request).within(next),
  raise(_visit, error) {
    throw error;
  },
  readUnrouted: (request: Request, trustsProxy = trustProxy) => [
    new FetchContext(requireRequest('matchRequest()', request)),
    adapterFor(trustsProxy),
  ],
  options: { use: MIDDLEWARE, trustProxy: BOOLEAN },

  headers: (c: FetchContext) => Object.fromEntries(c.headers),
  address: (c: FetchContext) => c.address(trustProxy),
  mountPath: (c: FetchContext) => c.mountPath,
  locals: (c: FetchContext) => c.state,
  run: (c, steps, next: () => Promise<unknown>) => onion.run(c, steps, next),
  detour: (c: FetchContext, subtree) => c.detour(subtree),
  send: (c: FetchContext, reply) => withComingHeaders(fromReply(reply), c),
  handle(c: FetchContext, handler, status, error) {
    c.status = status;
    const result = (handler as (c: FetchContext, error: Error) => unknown)(c, error);
    const settle = (given: unknown): Response => withStatus(requireResponse(given, c), status);
    return isThenable(result) ? result.then(settle) : settle(result);
  },
  setHeader: (c: FetchContext, name, value) => void (c.comingHeaders ??= new Map()).set(name.toLowerCase(), value),
});
