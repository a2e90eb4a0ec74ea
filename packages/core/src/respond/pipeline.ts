import { enterMount, type Stay } from '../request/stay';
import { cutPath } from '../request/target';
import type { Visit } from '../request/visit';
import { rawOffset } from '../resolve/decode';
import { Match } from '../resolve/match';
import type { AnyView } from '../urlconf/types/table';
import { MethodViews, type ViewTarget } from '../urlconf/views';
import { matchOtherMethods, otherMethodsView } from './other-methods';

/** A mount's middleware, which an adapter runs between `enter()` and leaving the stay. */
export class MountStep {
  constructor(
    private readonly visit: Visit,
    private readonly match: Match,
    readonly views: readonly AnyView[],
  ) {}

  enter(): Stay {
    const { visit, match, views } = this;
    const { request, target, decoded } = visit;
    const taken = rawOffset(target.path, decoded.path.length - Match.restOf(match).length);
    const pattern = Match.destinationOf(match).label.replace(/(.)\/$/, '$1');
    return enterMount(visit, { ...cutPath(target, taken, request.url), pattern, views });
  }
}

export type Step = AnyView | MountStep;

/** What to run for a match: the includes' middleware, then the route's own. */
export function pipelineFor(visit: Visit, match: Match): readonly Step[] {
  const { use, view, mounts } = Match.destinationOf(match);
  const own = mounts ? [new MountStep(visit, match, viewsFor(visit, view))] : viewsFor(visit, view);
  return use.length > 0 ? [...use, ...own] : own;
}

/** A target as plain functions, for this request's method. */
export function viewsFor(visit: Visit, target: ViewTarget): readonly AnyView[] {
  if (typeof target === 'function') return [target];
  if (!(target instanceof MethodViews)) return target.flatMap((each) => viewsFor(visit, each));
  const view = target.viewFor(visit.request.method);
  return view ? viewsFor(visit, view) : [otherMethodsView(visit, matchOtherMethods(visit)?.allowed ?? target.allowed)];
}
