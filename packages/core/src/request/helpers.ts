import type { UrlHelpers } from '../dispatcher';
import { ImproperlyConfigured } from '../errors';
import { createReverse } from '../reverse/reverse-function';
import type { Params } from '../values';
import type { AnyRequest } from './framework';
import type { Visit } from './visit';

const VISIT = Symbol('urlconf visit');

/** A second name for the local `url`, by which the template tag finds it when a page has its own `url`. */
export const REVERSE_LOCAL = '__reverse';

type Attached = { [VISIT]?: Visit } & Params;

/** The request's latest visit to a router. */
export const lastVisit = <R extends AnyRequest>(request: R): Visit<R> | undefined =>
  (request as unknown as Attached | undefined)?.[VISIT] as Visit<R> | undefined;

export function requireVisit(request: unknown, view: string): Visit {
  const visit = lastVisit(request as AnyRequest);
  if (visit) return visit;
  throw new ImproperlyConfigured(`${view} works only in or after djangoRouter().`);
}

/** Gives the request and its templates their ways to make URLs. */
export function attach<R extends AnyRequest>(visit: Visit<R>): void {
  const reverse = createReverse(visit);
  const objectUrl: UrlHelpers['objectUrl'] = (object, options) =>
    visit.engine.objects.objectUrl(object, options, visit);
  const objectListUrl: UrlHelpers['objectListUrl'] = (model, params, options) =>
    visit.engine.objects.objectListUrl(model, params, options, visit);
  const translateUrl: UrlHelpers['translateUrl'] = (url, language) =>
    visit.engine.translator.translateUrl(url, language, visit, visit.facts);

  // Plain assignments: this runs for every request, and Object.assign costs several times as much.
  const request = visit.request as unknown as Attached;
  request[VISIT] = visit as unknown as Visit;
  request.resolverMatch = visit.match;
  request.reverse = reverse;
  request.objectUrl = objectUrl;
  request.objectListUrl = objectListUrl;
  request.translateUrl = translateUrl;
  // A copy, because middleware may change `params`, and the match must stay true.
  if (visit.match)
    request.params =
      visit.match.args.length > 0 ? { ...visit.match.args, ...visit.match.kwargs } : { ...visit.match.kwargs };

  const locals = visit.router.framework.locals(visit.request);
  locals.url = locals[REVERSE_LOCAL] = reverse;
  locals.objectUrl = objectUrl;
  locals.objectListUrl = objectListUrl;
  locals.translateUrl = translateUrl;
}
