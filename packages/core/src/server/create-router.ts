// What every adapter's djangoRouter() is made of. A request enters, core decides, and the adapter acts.
import { BOOLEAN, checkOptions, type OptionRule } from '../check-options';
import type { Dispatcher } from '../dispatcher';
import type { ResolverMatch } from '../resolve/match';
import type { Reverse } from '../reverse/types';
import type { EntriesOf } from '../urlconf/types/table';
import { isRecord, show } from '../values';
import type { AnyRequest, BareRequest, Framework, MatchRequestOptions, RequestReader } from './adapter';
import type { AmbientStorage } from './ambient-storage';
import { decide, decideNotFound } from './decide';
import type { Decision } from './decision';
import { recover } from './error-pages';
import { withSendableHeaders } from './headers';
import { firstValue, nodeAddress } from './hosts';
import { Router, ROUTER_OPTIONS, type RouterOptions } from './router';
import { attach, enterRouter, reenterRouter, type Stay } from './stay';
import { Visit } from './visit';

type Action = (request: AnyRequest, next: unknown) => unknown;

/** A framework, and the ways in which a request enters its router and leaves it. */
export interface Adapter<Middleware = unknown> extends Framework {
  /** The framework's own kind of middleware, which calls `action` with the request and its `next`. */
  middleware(action: Action): Middleware;
  /** Runs the views, and then leaves the stay. What they throw goes to `fail`. */
  serve(stay: Stay, views: unknown[], next: unknown): unknown;
  /** Hands the request on to whatever follows the router. */
  pass(visit: Visit, next: unknown): unknown;
  /** Hands an error on. */
  raise(visit: Visit, error: unknown, next: unknown): unknown;
  /** For `matchRequest`. */
  readUnrouted(request: never, trustProxy: boolean | undefined): Unrouted;
  /** Options that only this adapter's router takes. */
  readonly options?: Readonly<Record<string, OptionRule>>;
  /** For `ambient`, on a Node before 20.16, which has no `getBuiltinModule`. */
  readonly createStorage?: () => AmbientStorage;
}

/** The entries of whatever djangoRouter() was given. */
export type RoutedEntries<Given> = Given extends Dispatcher<infer Entries> ? Entries : EntriesOf<Given>;

/** What djangoRouter() offers besides routing. */
export interface RouterMembers<Entries, Middleware, Bare = BareRequest> {
  readonly dispatcher: Dispatcher<Entries>;
  /** For use outside a request. */
  readonly reverse: Reverse<Entries>;
  /** Gives `reverse` and its kin to the middleware before the router, and routes nothing. Put it first. */
  readonly attach: Middleware;
  /** The match for a request that no middleware sees, such as a WebSocket's `upgrade`. It runs no guard. */
  readonly matchRequest: (request: Bare, options?: MatchRequestOptions) => ResolverMatch | null;
  /** Answers 404. Put it last, after the middleware that a miss falls through to. */
  readonly notFound: Middleware;
}

export interface Shell<Middleware> {
  readonly router: Router;
  readonly route: Middleware;
  readonly members: RouterMembers<unknown, Middleware, never>;
}

export function createShell<Middleware>(
  adapter: Adapter<Middleware>,
  table: unknown,
  options: RouterOptions<unknown>,
): Shell<Middleware> {
  checkOptions('djangoRouter()', options, { ...ROUTER_OPTIONS, ...adapter.options });
  const router = new Router(table, options, adapter, adapter.createStorage);
  // Tracers show middleware by its name.
  const middleware = (name: string, action: Action): Middleware =>
    Object.defineProperty(adapter.middleware(action), 'name', { value: name });
  const members: Shell<Middleware>['members'] = {
    dispatcher: router.dispatcher,
    reverse: router.reverse,
    attach: middleware('attach', (request, next) => adapter.pass(attach(router, request), next)),
    matchRequest(request, how = {}) {
      checkOptions('matchRequest()', how, { trustProxy: BOOLEAN });
      return matchRequest(router, adapter.readUnrouted(request, how.trustProxy));
    },
    notFound: middleware('notFound', (request, next) => notFound(router, request, next)),
  };
  const route = middleware('urlconf', (request, next) => respond(enterRouter(router, request), decide, next));
  return { router, route, members };
}

export function notFound(router: Router, request: AnyRequest, next: unknown): unknown {
  const { node } = router.framework;
  if (node?.isAnswered(request)) return undefined;
  // Something began a response and then passed the request on. Nothing else will close it.
  if (node?.response(request).headersSent) return node.abandon(request);
  return respond(reenterRouter(router, request), decideNotFound, next);
}

function respond(stay: Stay, choose: (visit: Visit) => Decision, next: unknown): unknown {
  return stay.state.ambient ? respondWithin(stay, choose, next) : act(stay, choose(stay.visit), next);
}

const respondWithin: typeof respond = (stay, choose, next) =>
  stay.state.within(() => act(stay, choose(stay.visit), next));

/** Answers for something that was thrown during the stay. */
export const fail = (stay: Stay, thrown: unknown, next: unknown): unknown =>
  respond(stay, (visit) => recover(visit, thrown), next);

function act(stay: Stay, decision: Decision, next: unknown): unknown {
  const { visit } = stay;
  const adapter = visit.router.framework as Adapter;
  if (decision.kind === 'views') return adapter.serve(stay, decision.views, next);
  stay.leave();
  if (decision.kind === 'reply') return adapter.send(visit.request, decision.reply);
  if (decision.kind === 'pass') return adapter.pass(visit, next);
  return adapter.raise(visit, withSendableHeaders(decision.error, visit), next);
}

/** A request that no framework has seen, and how to read it. */
type Unrouted = readonly [AnyRequest, RequestReader];

export function readNodeRequest(bare: BareRequest, trustProxy = false): Unrouted {
  if (typeof bare?.url !== 'string' || !isRecord(bare.headers)) {
    throw new TypeError(
      `matchRequest() takes Node's request, not ${show(bare, 1)}. For a path, use dispatcher.match().`,
    );
  }
  const { method = 'GET', url, headers, urlconf } = bare;
  const address = nodeAddress(bare, trustProxy ? firstValue(headers['x-forwarded-proto']) : undefined, trustProxy);
  return [
    { method, originalUrl: url, urlconf },
    { url: () => url, headers: () => headers, address: () => address, mountPath: () => '' },
  ];
}

/** Null wherever the router would call no view. */
export function matchRequest(router: Router, [request, reader]: Unrouted): ResolverMatch | null {
  const visit = new Visit(router, request, undefined, undefined, reader);
  visit.beginRouting();
  return visit.refusal || visit.decoded.fault ? null : (visit.spellings.served(visit.target.path)?.match ?? null);
}
