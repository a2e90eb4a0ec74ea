import { didYouMean } from '../suggestions';
import { ImproperlyConfigured } from '../errors';
import { currentVisit, requireVisit } from '../request/state';
import { stepsFor } from '../respond/pipeline';
import { isViewTarget, type ViewTarget } from '../urlconf/views';
import { getOwn, isRecord, memberOf, show, showAll } from '../values';

/** Takes `req` or `ctx` first and `next` last, so it works in every framework. */
export type UniversalView = (...args: unknown[]) => Promise<void>;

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
    if (typeof view === 'function' && !currentVisit(args[0]))
      return void (await (view as (...args: unknown[]) => unknown)(...args));
    const visit = requireVisit(args[0], 'A lazyView() of methods() or an array');
    await visit.router.framework.run(visit.request, stepsFor(visit, view), args.at(-1));
  };
  return Object.defineProperty(lazy, 'name', { value: exportName === 'default' ? 'lazyView' : exportName });
}

function findExport(loaded: unknown, name: string): ViewTarget {
  // import() of a CommonJS module puts all its exports under `default`.
  const holders = [loaded, memberOf(loaded, 'default')].filter(isRecord);
  const view = [...holders.map((holder) => getOwn(holder, name)), name === 'default' && loaded].find(isViewTarget);
  if (view) return view;
  const advice =
    didYouMean(name, holders.flatMap(Object.keys)) ||
    ` It exports ${showAll(holders.flatMap(Object.keys)) || 'nothing'}.`;
  throw new ImproperlyConfigured(`lazyView(): the module has no view named '${name}'.${advice}`);
}
