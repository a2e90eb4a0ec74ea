import { MethodConstraint } from '../constraints/method';
import { rawOffset } from '../resolve/decode';
import { Match } from '../resolve/match';
import { matchEndpoint } from '../resolve/radix/route-index';
import type { AnyView } from '../urlconf/types/table';
import { MethodViews, type ViewTarget } from '../urlconf/views';
import type { AnyRequest } from '../request/framework';
import { methodsReply } from './replies';
import type { Visit } from '../request/visit';

/** The functions to call for a match: the includes' middleware, then the route's own. */
export function pipelineFor<R extends AnyRequest>(visit: Visit<R>, match: Match): readonly AnyView[] {
  const { use, view, mounts } = Match.destinationOf(match);
  const own = mounts ? [mounted(visit, match, viewsFor(visit, view))] : viewsFor(visit, view);
  return use.length > 0 ? [...use, ...own] : own;
}

/** A target as plain functions, for this request's method. */
export function viewsFor<R extends AnyRequest>(visit: Visit<R>, target: ViewTarget): readonly AnyView[] {
  if (typeof target === 'function') return [target];
  if (!(target instanceof MethodViews)) return target.flatMap((each) => viewsFor(visit, each));
  const { request, router, engine } = visit;
  const view = target.viewFor(request.method);
  if (view) return viewsFor(visit, view);
  // It answers as a view does, after the middleware, so that guards and CORS still come first.
  const allowed = engine.table.limitsMethods ? allowedMethods(visit) : [];
  return [
    () => router.framework.send(request, methodsReply(request.method, allowed.length > 0 ? allowed : target.allowed)),
  ];
}

/** The methods for which some route takes the request's path. */
export function allowedMethods<R extends AnyRequest>(visit: Visit<R>): string[] {
  const { path } = visit.decoded;
  const query = { ...visit.matchContextFor(visit.decoded), anyMethod: true };
  const allowed: string[] = [];
  for (const endpoint of visit.engine.index.candidates(path)) {
    if (!matchEndpoint(endpoint, path, query)) continue;
    allowed.push(...(endpoint.methods ?? []));
    // A route with no method constraint lets no request go further.
    if (!endpoint.constraints.some((constraint) => constraint instanceof MethodConstraint)) break;
  }
  return allowed;
}

function mounted<R extends AnyRequest>(visit: Visit<R>, match: Match, views: readonly AnyView[]): AnyView {
  const { request, router, target, decoded } = visit;
  const cut = rawOffset(target.path, decoded.path.length - Match.restOf(match).length);
  const subtree = {
    prefix: target.path.slice(0, cut).replace(/\/$/, ''),
    url: `/${target.path.slice(cut)}${target.query}`,
  };
  return (...args: unknown[]) => router.framework.runMounted(request, views, args.at(-1), subtree);
}
