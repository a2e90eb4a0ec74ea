// The answers for a path that is right with a method that is not: 405, or the list of methods for OPTIONS.
import { MethodConstraint } from '../constraints/method';
import { ClientError } from '../errors';
import type { Visit } from '../request/visit';
import type { Match } from '../resolve/match';
import { matchEndpoint } from '../resolve/build-match';
import type { AnyView } from '../urlconf/types/table';
import { handlerView, handlingOf } from './error-pages';
import { textReply } from './replies';

export interface OtherMethods {
  readonly allowed: readonly string[];
  /** The route whose includes stand in front of the answer. */
  readonly match: Match;
}

/** The methods for which some route takes the request's path. */
export function matchOtherMethods(visit: Visit): OtherMethods | undefined {
  const { engine, decoded, request } = visit;
  if (!engine.table.limitsMethods) return undefined;
  const context = { ...visit.matchContextFor(decoded), anyMethod: true };
  // A browser's preflight is about one method, so it is that route's CORS middleware that has to see it.
  const announced = request.method === 'OPTIONS' ? request.headers['access-control-request-method'] : undefined;
  const allowed: string[] = [];
  let chosen: Match | undefined;
  for (const endpoint of engine.index.candidates(decoded.path, context.request?.host)) {
    const match = matchEndpoint(endpoint, decoded.path, context);
    if (!match) continue;
    const { methods = [] } = endpoint;
    const isAnnounced = typeof announced === 'string' && methods.includes(announced) && !allowed.includes(announced);
    if (!chosen || isAnnounced) chosen = match;
    allowed.push(...methods);
    // A route with no method constraint lets no request go further.
    if (!endpoint.constraints.some((constraint) => constraint instanceof MethodConstraint)) break;
  }
  return chosen && allowed.length > 0 ? { allowed, match: chosen } : undefined;
}

/** It answers as a view does, after the middleware, so that guards and CORS still come first. */
export function otherMethodsView(visit: Visit, allowed: readonly string[]): AnyView {
  const { request, router } = visit;
  const headers = { Allow: [...new Set([...allowed, 'OPTIONS'])].join(', ') };
  if (request.method === 'OPTIONS') return () => router.framework.send(request, { status: 200, headers, body: '' });
  const message = 'Method Not Allowed';
  const handling = handlingOf(visit, 405);
  if (!handling) return () => router.framework.send(request, textReply(405, message, headers));
  return handlerView(visit, handling, Object.assign(new ClientError(405, message), { headers }));
}
