// What @urlconf/django says of the functions that it makes, for the router and for `urlconf import-django --check`.
import { isList } from '../values';
import type { AnyView } from './types/table';
import type { ViewTarget } from './views';

/** The views that hand a request to another server, which has redirects of its own. */
export const forwarders = new WeakSet<AnyView>();

export interface Demands {
  readonly login: boolean;
  readonly permissions: readonly string[];
  readonly csrfExempt: boolean;
}

/** What each askDjango() demands of a visitor. */
export const guards = new WeakMap<AnyView, Demands>();

/** The functions that a target has for one method, as they were written. Undefined if it would answer 405. */
export function functionsFor(target: ViewTarget, method: string): AnyView[] | undefined {
  if (typeof target === 'function') return [target];
  const inner = isList(target) ? target : [target.viewFor(method, target.views)];
  const lists = inner.map((each) => each && functionsFor(each, method));
  return lists.every((list) => list !== undefined) ? lists.flat() : undefined;
}

export const isForwarded = (target: ViewTarget, method: string): boolean =>
  forwarders.has(functionsFor(target, method)?.at(-1) as AnyView);
