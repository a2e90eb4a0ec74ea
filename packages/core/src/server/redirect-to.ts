import { BOOLEAN, checkOptions } from '../check-options';
import { ImproperlyConfigured } from '../errors';
import { requireVisit } from './state';
import type { Visit } from './visit';
import { unstoredInDebug } from './redirects';
import { redirectReply } from './replies';
import { finishWhole } from '../reverse/finish';
import { createReverse, pendingUrls } from '../reverse/reverse-function';
import type { LazyUrl } from '../reverse/types';
import { redirects } from '../urlconf/views';
import { show } from '../values';
import { isUrl, UrlPattern } from './url-pattern';

export interface RedirectOptions {
  /** 301 in place of 302. */
  readonly permanent?: boolean;
  readonly keepQuery?: boolean;
  /** 307, or 308 if `permanent`, so that a POST is repeated as a POST. */
  readonly keepMethod?: boolean;
}

/** A view that redirects to a route or to a URL such as `/new/<id>/`, and passes on the parameters of its own match. */
export function redirectTo(target: string | LazyUrl, options: RedirectOptions = {}): (...args: unknown[]) => never {
  checkOptions('redirectTo()', options, { permanent: BOOLEAN, keepQuery: BOOLEAN, keepMethod: BOOLEAN });
  if (typeof target !== 'string' && !pendingUrls.has(target)) {
    throw new ImproperlyConfigured(`redirectTo() takes a route's name, a URL or reverseLazy(…), not ${show(target)}.`);
  }
  const pattern = isUrl(target) ? new UrlPattern(target) : undefined;
  const [temporary, permanent] = options.keepMethod ? [307, 308] : [302, 301];
  const status = options.permanent ? permanent : temporary;

  function redirect(request: unknown): unknown {
    const visit = requireVisit(request, 'redirectTo()');
    const url = pattern ? pattern.fill(visit.match) : destinationOf(visit, target);
    const location = finishWhole(url, { query: options.keepQuery ? visit.target.query.slice(1) : '' });
    return visit.router.framework.send(visit.request, unstoredInDebug(visit, redirectReply(status, location)));
  }
  redirects.set(redirect, { target, placeholders: pattern?.names });
  // It gives whatever the framework's views give, and `never` is the type that all of those accept.
  return redirect as () => never;
}

function destinationOf(visit: Visit, target: string | LazyUrl): string {
  const reverse = createReverse(visit);
  const { args = [], kwargs = {}, capturedKwargs = {} } = visit.match ?? {};
  const exact = typeof target === 'string' ? reverse.maybe(target, args.length > 0 ? args : capturedKwargs) : undefined;
  // As defaults, the values that the other route has no use for do no harm.
  const own = pendingUrls.get(target as object)?.options?.defaults;
  return exact ?? reverse(target, undefined, { defaults: { ...kwargs, ...own } });
}
