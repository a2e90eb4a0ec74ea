import { isMethodName, withHead } from '../constraints/method';
import { ImproperlyConfigured } from '../errors';
import type { AnyView } from './types/table';
import { isList, isRecord, show } from '../values';

/** A view, one view for each method, or middleware that ends in either. */
export type ViewTarget = AnyView | MethodViews | readonly ViewTarget[];

export class MethodViews {
  readonly allowed: readonly string[];

  constructor(readonly views: ReadonlyMap<string, ViewTarget>) {
    this.allowed = withHead([...views.keys()]);
    Object.freeze(this);
  }

  viewFor(method: string): ViewTarget | undefined {
    return this.views.get(method) ?? (method === 'HEAD' ? this.views.get('GET') : undefined);
  }
}

export function methods(views: unknown): MethodViews {
  const given = Object.entries(isRecord(views) ? views : {}).filter(([, view]) => view !== undefined);
  if (given.length === 0)
    throw new ImproperlyConfigured('methods() takes views by method, as in methods({ GET: list }).');
  const byMethod = new Map<string, ViewTarget>();
  for (const [name, view] of given) {
    if (!isMethodName(name)) throw new ImproperlyConfigured(`methods(): ${show(name)} is not an HTTP method.`);
    if (byMethod.has(name.toUpperCase())) throw new ImproperlyConfigured(`methods(): ${name} is given twice.`);
    if (!isViewTarget(view)) {
      throw new ImproperlyConfigured(`methods(): ${name} needs a view or an array of middleware, not ${show(view)}.`);
    }
    byMethod.set(name.toUpperCase(), isList(view) ? [...view] : view);
  }
  return new MethodViews(byMethod);
}

/** Middleware such as `swaggerUi.serve` is itself an array. */
export const flatten = (middleware: unknown): unknown[] => [middleware].flat(Infinity);

const isView = (value: unknown): boolean => typeof value === 'function' || value instanceof MethodViews;

export const isViewTarget = (value: unknown): value is ViewTarget =>
  isList(value) ? flatten(value).length > 0 && flatten(value).every(isView) : isView(value);

/** The target without the middleware in front of it. */
export const lastView = (target: ViewTarget): AnyView | MethodViews =>
  isList(target) ? (flatten(target).at(-1) as AnyView | MethodViews) : target;

/** All that `reverse` may be given to mean this target. */
export function aliasesOf(target: ViewTarget): unknown[] {
  const view = lastView(target);
  const inner = view instanceof MethodViews ? [...view.views.values()].flatMap(aliasesOf) : [];
  return [...new Set([target, view, ...inner])];
}

export function labelOf(target: ViewTarget): string {
  const view = lastView(target);
  if (view instanceof MethodViews) return [...new Set([...view.views.values()].map(labelOf))].join(', ');
  return view.name || '(anonymous)';
}
