import { ImproperlyConfigured, type Dispatcher, type Entry } from '@urlconf/core';
import {
  activate,
  createShell,
  currentVisit,
  fail,
  flatten,
  isThenable,
  lastResort,
  reenterRouter,
  textReply,
  undefinedAmong,
  type RoutedEntries,
  type RouterMembers,
  type Shell,
  type Urlconf,
  type Visit,
} from '@urlconf/core/internal';
import { FetchContext } from './context';
import { adapterFor, onion, type Step } from './adapter';
import { requireRequest } from './requests';
import { fromReply, requireResponse, withoutBody } from './responses';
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
  const shell = createShell(adapterFor(options?.trustProxy), table, options);
  const { route, members } = shell;
  const { use, trustProxy } = options;
  if (undefinedAmong(options, ['use']).length > 0)
    throw new ImproperlyConfigured(
      'djangoRouter(): use is undefined, which would guard nothing. Look for an import cycle, or write use: [].',
    );
  // The inner catch lets `use` see the plain error page as a Response, and the outer is for what `use` itself throws.
  const served = caught(use ? after(flatten(use), caught(route), shell) : route);
  // As when the server itself refuses a request, no middleware or handler sees its URL.
  const outermost: Step = (c, next) =>
    c.fault ? fromReply(textReply(400, `Bad Request: ${c.fault}`)) : served(c, next);

  async function fetch(request: Request, env?: unknown, ...rest: unknown[]): Promise<Response> {
    const c = new FetchContext(requireRequest('fetch()', request), trustProxy, env, rest);
    const notFound = (): unknown => members.notFound(c, notFound);
    const result = outermost(c, notFound);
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
  const nested = use ? after(flatten(use), route, shell) : route;
  for (const key of [router, fetch, handle]) nestedSteps.set(key, nested);
  return router as unknown as DjangoRouter<RoutedEntries<Table>>;
}

function handOut(response: Response, c: FetchContext, { method }: Request): Response {
  // A stream or a WebSocket goes on using `c`, and needs the links of the router that it came from.
  if (c.author && c.author !== currentVisit(c)) activate(c.author);
  return method === 'HEAD' ? withoutBody(response) : response;
}

/** Turns what a step throws into the plain error page. */
function caught(step: Step): Step {
  function pageFor(c: FetchContext, thrown: unknown): unknown {
    const visit = currentVisit(c) as Visit;
    return visit.router.framework.send(c, lastResort(visit, thrown));
  }
  return (c, next) => {
    try {
      const result = step(c, next);
      return isThenable(result) ? result.then(undefined, (thrown) => pageFor(c, thrown)) : result;
    } catch (thrown) {
      return pageFor(c, thrown);
    }
  };
}

/** The router's `use` does what an app's earlier middleware does for the other adapters. */
function after(middleware: readonly unknown[], route: Step, { router, members }: Shell<Step>): Step {
  return async (c, next) => {
    // The handlers are asked about what the middleware throws. They have had their turn with the routes' errors.
    let fromRoutes: { thrown: unknown } | undefined;
    const last: Step = async (...args) => {
      try {
        return await route(...args);
      } catch (thrown) {
        fromRoutes = { thrown };
        throw thrown;
      }
    };
    try {
      return requireResponse(await members.attach(c, () => onion.run(c, [...middleware, last], next)), c);
    } catch (thrown) {
      if (fromRoutes && fromRoutes.thrown === thrown) throw thrown;
      return fail(reenterRouter(router, c), thrown, next);
    }
  };
}
