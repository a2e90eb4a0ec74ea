// Views that work in every framework. Each takes `req` or `ctx` first, and `next` last.
import { BOOLEAN, checkOptions, didYouMean } from '../advice';
import { ImproperlyConfigured } from '../errors';
import { createReverse, pendingUrls } from '../reverse/reverse-function';
import type { LazyUrl } from '../reverse/types';
import { isViewTarget, type ViewTarget } from '../urlconf/views';
import { getOwn, isRecord, show, showAll } from '../values';
import { requireVisit } from '../request/attach';
import { viewsFor } from '../respond/pipeline';
import { redirectReply, sameQuery } from '../respond/replies';
import type { Visit } from '../request/visit';

export type UniversalView = (...args: unknown[]) => Promise<void>;

export interface RedirectOptions {
  /** 301 in place of 302. */
  readonly permanent?: boolean;
  readonly keepQuery?: boolean;
}

/** A view that redirects to a route, and passes on the parameters of its own match. */
export function redirectTo(target: string | LazyUrl, options: RedirectOptions = {}): (...args: unknown[]) => void {
  checkOptions('redirectTo()', options, { permanent: BOOLEAN, keepQuery: BOOLEAN });
  if (typeof target === 'string' ? /^(\/|https?:\/\/)/.test(target) : !pendingUrls.has(target)) {
    throw new ImproperlyConfigured(`redirectTo() takes a route's name or reverseLazy(…), not ${show(target)}.`);
  }
  return function redirect(carrier) {
    const visit = requireVisit(carrier, 'redirectTo()');
    const url = destinationOf(visit, target);
    const location = options.keepQuery ? addQuery(url, sameQuery(visit.target.query).slice(1)) : url;
    visit.router.framework.send(visit.carrier, redirectReply(options.permanent ? 301 : 302, location));
  };
}

function destinationOf(visit: Visit, target: string | LazyUrl): string {
  const reverse = createReverse(visit);
  const { args = [], kwargs = {}, capturedKwargs = {} } = visit.match ?? {};
  const exact = typeof target === 'string' ? reverse.maybe(target, args.length > 0 ? args : capturedKwargs) : undefined;
  // As defaults, the values that the other route has no use for do no harm.
  const own = pendingUrls.get(target as object)?.options?.defaults;
  return exact ?? reverse(target, undefined, { defaults: { ...kwargs, ...own } });
}

function addQuery(url: string, query: string): string {
  if (query === '') return url;
  return url.replace(/#|$/, (hash, at: number) => `${url.lastIndexOf('?', at) < 0 ? '?' : '&'}${query}${hash}`);
}

/** A view that is imported on first use. After a failed import, the next request tries again. */
export function lazyView(load: () => unknown, exportName = 'default'): UniversalView {
  if (typeof load !== 'function') {
    throw new ImproperlyConfigured(
      `lazyView() takes a function, as in () => import('./report.js'), not ${show(load)}.`,
    );
  }
  let loading: Promise<ViewTarget> | undefined;
  const importView = async (): Promise<ViewTarget> => findExport(await load(), exportName);

  const lazy: UniversalView = async (...args) => {
    loading ??= importView().catch((error: unknown) => {
      loading = undefined;
      throw error;
    });
    const view = await loading;
    if (typeof view === 'function') return void (await (view as (...args: unknown[]) => unknown)(...args));
    const visit = requireVisit(args[0], 'A lazyView() of methods() or an array');
    await visit.router.framework.run(visit.carrier, viewsFor(visit, view), args.at(-1));
  };
  return Object.defineProperty(lazy, 'name', { value: exportName === 'default' ? 'lazyView' : exportName });
}

function findExport(loaded: unknown, name: string): ViewTarget {
  // import() of a CommonJS module puts all its exports under `default`.
  const holders = [loaded, isRecord(loaded) && loaded.default].filter(isRecord);
  const view = [...holders.map((holder) => getOwn(holder, name)), name === 'default' && loaded].find(isViewTarget);
  if (view) return view;
  const advice =
    didYouMean(name, holders.flatMap(Object.keys)) ||
    ` It exports ${showAll(holders.flatMap(Object.keys)) || 'nothing'}.`;
  throw new ImproperlyConfigured(`lazyView(): the module has no view named '${name}'.${advice}`);
}
