import { didYouMean } from '../suggestions';
import { ImproperlyConfigured } from '../errors';
import { currentVisit, requireVisit } from '../request/state';
import { stepsFor } from '../respond/pipeline';
import { isViewTarget, type ViewTarget } from '../urlconf/views';
import { getOwn, isRecord, memberOf, show, showAll } from '../values';

/**
 * A view that is imported on first use. After a failed import, the next request tries again.
 * It gives whatever the framework's views give, and `never` is the type that all of those accept.
 */
export function lazyView(load: () => unknown, exportName = 'default'): (...args: unknown[]) => Promise<never> {
  if (typeof load !== 'function') {
    throw new ImproperlyConfigured(
      `lazyView() takes a function, as in () => import('./report.js'), not ${show(load)}.`,
    );
  }
  let loading: Promise<ViewTarget> | undefined;
  const importView = async (): Promise<ViewTarget> => findExport(await load(), exportName);

  const lazy = async (...args: unknown[]): Promise<unknown> => {
    loading ??= importView().catch((error: unknown) => {
      loading = undefined;
      throw error;
    });
    const view = await loading;
    if (typeof view === 'function' && !currentVisit(args[0])) return (view as (...args: unknown[]) => unknown)(...args);
    const visit = requireVisit(args[0], 'A lazyView() of methods() or an array');
    return visit.router.framework.run(visit.request, stepsFor(visit, view), args.at(-1));
  };
  return Object.defineProperty(lazy, 'name', {
    value: exportName === 'default' ? 'lazyView' : exportName,
  }) as () => Promise<never>;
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
