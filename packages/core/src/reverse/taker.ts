// Follows a link back into the table, to see whether an earlier route takes it.
import type { RequestFacts } from '../constraints/constraint';
import { SchemeConstraint } from '../constraints/scheme';
import { decodePath } from '../resolve/decode';
import { Match } from '../resolve/match';
import type { RouteIndex } from '../resolve/radix/route-index';
import { splitUrl } from '../split-url';
import type { Endpoint } from '../table/endpoint';
import { remember } from '../values';
import { factsOf, parseSite, type ReverseContext } from './context';

/** The route that takes a link which was built for `route`, by a method that `route` serves. */
export function takerOf(
  index: RouteIndex,
  url: string,
  route: Endpoint,
  context: ReverseContext,
): Endpoint | undefined {
  const { origin, path, query } = splitUrl(url);
  const site = parseSite(origin) ?? context.site ?? context.origin;
  const { methods = ['GET'] } = route;
  const request: RequestFacts = {
    headers: (context as { facts?: RequestFacts }).facts?.headers ?? {},
    ...(site
      ? factsOf(site)
      : { scheme: route.constraints.findLast((each) => each instanceof SchemeConstraint)?.name }),
    method: methods.includes('GET') ? 'GET' : methods[0],
    query: new URLSearchParams(query),
  };
  const { path: decoded, escapes } = decodePath(path.slice(context.prefix.length));
  const match = index.match(decoded, { request, escapes });
  return match ? Match.destinationOf(match).endpoint : undefined;
}

/** For each route, the others that have been seen to take one of its links. */
const warned = new WeakMap<Endpoint, Set<Endpoint>>();

/** The `onBuilt` of a router under `debug`. */
export const warningIn =
  ({ index }: { readonly index: RouteIndex }, context: ReverseContext): ReverseContext['onBuilt'] =>
  (url, route) =>
    warnIfTaken(index, url, route as Endpoint, context);

/** It never fails a link, whatever the table's converters and constraints make of the URL. */
function warnIfTaken(index: RouteIndex, url: string, route: Endpoint, context: ReverseContext): void {
  let taker: Endpoint | undefined;
  try {
    taker = takerOf(index, url, route, context);
  } catch {
    return;
  }
  if (!taker || taker.entry === route.entry || taker.destination.viewName === route.destination.viewName) return;
  const takers = remember(warned, route, () => new Set<Endpoint>());
  if (takers.size === takers.add(taker).size) return;
  console.warn(
    `urlconf: the link ${splitUrl(url).path} to '${route.destination.viewName}' leads to the earlier route '${taker.destination.route}'. Refuse such values with reverse.reaches(), or reorder the routes.`,
  );
}
