import { BOOLEAN, isThenable, MIDDLEWARE, Onion, stateOf, type Adapter } from '@urlconf/core/internal';
import { FetchContext } from './context';
import { requireRequest } from './requests';
import { fromReply, requireResponse, unlocked, withComingHeaders, withStatus } from './responses';

/** A view, middleware or router, as this package calls it. */
export type Step = (c: FetchContext, next: () => unknown) => unknown;

export const onion = new Onion({
  call: (view, c: FetchContext, next) => (view as Step)(c, next),
  handBack: (result, c: FetchContext) => unlocked(requireResponse(result, c)),
  finish(result, c: FetchContext, { visit }) {
    const response = withComingHeaders(requireResponse(result, c), c);
    c.author ??= visit;
    return response;
  },
});

export const adapterFor = (trustProxy: boolean | undefined): Adapter<Step> => ({
  middleware: (action) => action,
  serve: (stay, views, next: () => unknown) => onion.serve(stay, views, next),
  pass: ({ request }, next: () => unknown) => stateOf(request).within(next),
  raise(_visit, error) {
    throw error;
  },
  readUnrouted: (request: Request, trustsProxy = trustProxy) => [
    new FetchContext(requireRequest('matchRequest()', request)),
    adapterFor(trustsProxy),
  ],
  options: { use: MIDDLEWARE, trustProxy: BOOLEAN },

  url: (c: FetchContext) => c.target,
  headers: (c: FetchContext) => Object.fromEntries(c.headers),
  address: (c: FetchContext) => c.address(trustProxy),
  mountPath: (c: FetchContext) => c.mountPath,
  locals: (c: FetchContext) => c.state,
  run: (c, steps, next: () => unknown) => onion.run(c, steps, next),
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
