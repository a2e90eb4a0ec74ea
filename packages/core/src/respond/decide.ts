import { BadRequest } from '../errors';
import { attach, lastVisit } from '../request/helpers';
import { debugReply } from './debug/reply';
import type { AnyRequest, Reply } from '../request/framework';
import type { Decision } from './decision';
import { allowedMethods, pipelineFor } from './pipeline';
import { appendsSlash, redirectToLanguage, redirectToSlash, slashReply } from './redirects';
import { methodsReply, textReply } from './replies';
import type { Router } from '../request/router';
import { asError, statusOf } from './thrown';
import { Visit } from '../request/visit';

const PASS: Decision = { kind: 'pass' };

const answer = (reply: Reply): Decision => ({ kind: 'reply', reply });

export const beginVisit = <R extends AnyRequest>(router: Router<R>, request: R): Visit<R> =>
  new Visit(router, request, lastVisit(request));

/** What to do with a request. It also gives the request its `reverse`, whatever the outcome. */
export function decide<R extends AnyRequest>(visit: Visit<R>): Decision {
  let decision: Decision;
  try {
    decision = route(visit);
  } catch (thrown) {
    attach(visit);
    return recover(visit, thrown);
  }
  attach(visit);
  return decision;
}

function route<R extends AnyRequest>(visit: Visit<R>): Decision {
  const { router, request, target, decoded } = visit;
  if (visit.isTooLong) return answer(textReply(414, 'URI Too Long'));
  if (request.urlconf) visit.engine = router.engineFor(request.urlconf);
  if (router.allowsHost && !visit.site) return refuse(visit, visit.badHost());
  if (target.fault !== undefined) return refuse(visit, new BadRequest(target.fault));

  const match = visit.engine.index.match(decoded.path, visit.matchContextFor(decoded));
  if (!match) return routeMiss(visit);
  if (decoded.fault !== undefined) return refuse(visit, new BadRequest(decoded.fault));
  if (target.isBareMount && appendsSlash(visit, match)) return answer(slashReply(visit, '/'));
  visit.match = match;
  return { kind: 'views', views: pipelineFor(visit, match) };
}

function routeMiss<R extends AnyRequest>(visit: Visit<R>): Decision {
  const { router, engine } = visit;
  if (visit.target.path.startsWith('/')) {
    const allowed = engine.table.limitsMethods ? allowedMethods(visit) : [];
    if (allowed.length > 0) return answer(methodsReply(visit.request.method, allowed));
    const redirect = redirectToSlash(visit) ?? redirectToLanguage(visit);
    if (redirect) return redirect instanceof BadRequest ? refuse(visit, redirect) : answer(redirect);
  }
  const { debug, fallthrough = !debug && !router.handlerFor(404, engine) } = router.options;
  return fallthrough ? PASS : notFound(visit);
}

/** The router's own 400. With no handler it answers itself, since a framework would hide the cause. */
function refuse<R extends AnyRequest>(visit: Visit<R>, error: BadRequest): Decision {
  const handler = visit.router.handlerFor(400, visit.engine);
  return handler
    ? { kind: 'handler', status: 400, handler, error }
    : answer(textReply(400, `Bad Request: ${error.message}`));
}

function notFound<R extends AnyRequest>(visit: Visit<R>): Decision {
  const { router, engine, decoded } = visit;
  const handler = router.handlerFor(404, engine);
  if (!router.options.debug && !handler) return answer(textReply(404, 'Not Found'));
  const error = engine.miss(decoded.path, visit.matchContextFor(decoded));
  return handler && !router.options.debug
    ? { kind: 'handler', status: 404, handler, error }
    : answer(debugReply(visit, error, true));
}

/** For `router.notFound`: the request's visit to this router, which other routers may have followed. */
export function resumeVisit<R extends AnyRequest>(router: Router<R>, request: R): Visit<R> {
  let visit = lastVisit(request);
  while (visit && visit.router !== router) visit = visit.previous;
  return visit ?? beginVisit(router, request);
}

export function decideNotFound<R extends AnyRequest>(visit: Visit<R>): Decision {
  attach(visit);
  try {
    return notFound(visit);
  } catch (thrown) {
    return recover(visit, thrown);
  }
}

/** What to do with something that a view, a converter or a constraint threw, before any of the response is sent. */
export function recover<R extends AnyRequest>(visit: Visit<R>, thrown: unknown): Decision {
  const { router, engine } = visit;
  const status = Math.min(statusOf(thrown), 500);
  if (status === 404 && router.options.debug) return answer(debugReply(visit, asError(thrown), false));
  const handler = router.handlerFor(status, engine);
  if (!handler) return { kind: 'raise', error: thrown };
  const error = asError(thrown);
  if (status === 500) tell(visit, error);
  return { kind: 'handler', status, handler, error };
}

/** Tells `onError`. If that fails too, both errors go to the default, and the response goes ahead. */
export function tell<R extends AnyRequest>({ router: { options, framework }, request }: Visit<R>, error: Error): void {
  const { onError } = options;
  if (!onError) return framework.report(request, error);
  new Promise((resolve) => resolve(onError(error, request))).catch((failure: unknown) => {
    framework.report(request, new AggregateError([error, failure], 'onError failed while it was told of an error.'));
  });
}
