import type { UrlHelpers } from '../dispatcher';
import { ImproperlyConfigured } from '../errors';
import { createReverse } from '../reverse/reverse-function';
import type { Params } from '../values';
import type { Carrier } from './framework';
import type { Visit } from './visit';

const VISIT = Symbol('urlconf visit');

/** A second name for the local `url`, by which the template tag finds it when a page has its own `url`. */
export const REVERSE_LOCAL = '__reverse';

type Attached = { [VISIT]?: Visit } & Params;

/** The request's latest visit to a router. */
export const lastVisit = <C extends Carrier>(carrier: C): Visit<C> | undefined =>
  (carrier as unknown as Attached | undefined)?.[VISIT] as Visit<C> | undefined;

export function requireVisit(carrier: unknown, view: string): Visit {
  const visit = lastVisit(carrier as Carrier);
  if (visit) return visit;
  throw new ImproperlyConfigured(`${view} works only in or after djangoRouter().`);
}

/** Gives the request and its templates their ways to make URLs. */
export function attach<C extends Carrier>(visit: Visit<C>): void {
  const reverse = createReverse(visit);
  const objectUrl: UrlHelpers['objectUrl'] = (object, options) =>
    visit.engine.objects.objectUrl(object, options, visit);
  const objectListUrl: UrlHelpers['objectListUrl'] = (model, params, options) =>
    visit.engine.objects.objectListUrl(model, params, options, visit);
  const translateUrl: UrlHelpers['translateUrl'] = (url, language) =>
    visit.engine.translator.translateUrl(url, language, visit, visit.facts);

  // Plain assignments: this runs for every request, and Object.assign costs several times as much.
  const carrier = visit.carrier as unknown as Attached;
  carrier[VISIT] = visit as unknown as Visit;
  carrier.resolverMatch = visit.match;
  carrier.reverse = reverse;
  carrier.objectUrl = objectUrl;
  carrier.objectListUrl = objectListUrl;
  carrier.translateUrl = translateUrl;
  // A copy, because middleware may change `params`, and the match must stay true.
  if (visit.match)
    carrier.params =
      visit.match.args.length > 0 ? { ...visit.match.args, ...visit.match.kwargs } : { ...visit.match.kwargs };

  const locals = visit.router.framework.locals(visit.carrier);
  locals.url = locals[REVERSE_LOCAL] = reverse;
  locals.objectUrl = objectUrl;
  locals.objectListUrl = objectListUrl;
  locals.translateUrl = translateUrl;
}
