import { enterMount } from '../request/stay';
import { cutPath } from '../request/target';
import type { Visit } from '../request/visit';
import { rawOffset } from '../resolve/decode';
import { Match } from '../resolve/match';
import type { AnyView } from '../urlconf/types/table';
import { MethodViews, type ViewTarget } from '../urlconf/views';
import { matchOtherMethods, otherMethodsView } from './other-methods';

/** The functions to call for a match: the includes' middleware, then the route's own. */
export function pipelineFor(visit: Visit, match: Match): readonly AnyView[] {
  const { use, view, mounts } = Match.destinationOf(match);
  const own = mounts ? [mounted(visit, match, viewsFor(visit, view))] : viewsFor(visit, view);
  return use.length > 0 ? [...use, ...own] : own;
}

/** A target as plain functions, for this request's method. */
export function viewsFor(visit: Visit, target: ViewTarget): readonly AnyView[] {
  if (typeof target === 'function') return [target];
  if (!(target instanceof MethodViews)) return target.flatMap((each) => viewsFor(visit, each));
  const view = target.viewFor(visit.request.method);
  return view ? viewsFor(visit, view) : [otherMethodsView(visit, matchOtherMethods(visit)?.allowed ?? target.allowed)];
}

function mounted(visit: Visit, match: Match, views: readonly AnyView[]): AnyView {
  const { request, router, target, decoded } = visit;
  const taken = rawOffset(target.path, decoded.path.length - Match.restOf(match).length);
  const pattern = Match.destinationOf(match).label.replace(/(.)\/$/, '$1');
  return (...args: unknown[]) => {
    const stay = enterMount(visit, { ...cutPath(target, taken, request.url), pattern, views });
    return router.framework.runMounted(request, views, args.at(-1), stay);
  };
}
