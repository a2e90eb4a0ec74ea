import { scopeOf, type Adapter } from '@urlconf/core/adapter';
import { FetchContext } from './context';
import { requireRequest } from './requests';
import { fromReply, requireResponse, unlocked, withComingHeaders, withStatus } from './responses';

/** A view, middleware or router, as this package calls it. */
export type Step = (c: FetchContext, next: () => unknown) => unknown;

export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as Partial<PromiseLike<unknown>> | undefined)?.then === 'function';

export const adapter: Adapter<FetchContext> = {
  standsAlone: true,
  call: (c, view, next) => (view as Step)(c, next),
  handBack: (c, result) => unlocked(requireResponse(result, c)),
  finish(c, result) {
    const response = withComingHeaders(requireResponse(result, c), c);
    c.author ??= scopeOf(c);
    return response;
  },
  unrouted: (request: Request) => new FetchContext(requireRequest('matchRequest()', request)),

  url: (c) => c.target,
  headers: (c) => Object.fromEntries(c.headers),
  address: (c, trustProxy) => c.address(trustProxy),
  mountPath: (c) => c.mountPath,
  locals: (c) => c.state,
  detour: (c, subtree) => c.detour(subtree),
  send: (c, reply) => withComingHeaders(fromReply(reply), c),
  handle(c, handler, status, error) {
    c.status = status;
    const result = (handler as (c: FetchContext, error: Error) => unknown)(c, error);
    const settle = (given: unknown): Response => withStatus(requireResponse(given, c, error), status);
    return isThenable(result) ? result.then(settle) : settle(result);
  },
  response: () => undefined,
  setHeader: (c, name, value) => void (c.comingHeaders ??= new Map()).set(name.toLowerCase(), value),
};
