import { pathHandedOn, type Nesting, type Visit } from './visit';
import { Match } from '../resolve/match';
import { splitUrl } from '../split-url';

const matchedLabel = ({ match }: Visit): string => (match ? Match.destinationOf(match).label : '');

/** The label of a visit's match, after those of the table's own mounts around it. */
export function labelInTables(visit: Visit): string {
  const { nesting } = visit;
  return nesting ? above(nesting, labelInTables) + matchedLabel(visit) : matchedLabel(visit);
}

/** The same, with the framework's mounts too. */
export function wholeLabel(visit: Visit): string {
  const { nesting, target, router } = visit;
  if (!nesting && target.mountPath === '') return matchedLabel(visit);
  return prefixLabel(visit, nesting, target.mountPath, router.dispatcher) + matchedLabel(visit);
}

/** For a route of the framework's own router inside a mount. */
export function labelInMount(nesting: Nesting, route: string): string {
  const {
    request,
    router: { framework },
  } = nesting.visit;
  const mountPath = framework.mountPath(request, splitUrl(framework.url(request)).path, pathHandedOn(nesting));
  return prefixLabel(nesting.visit, nesting, mountPath, undefined) + route;
}

function above({ visit, subtree }: Nesting, labelOf: (visit: Visit) => string): string {
  const label = labelOf(visit);
  // A router that is a view, and not in a mount, matches the same path again.
  return subtree ? label.replace(/\/$/, '') : label.slice(0, label.length - matchedLabel(visit).length);
}

function prefixLabel(
  { request, router }: Visit,
  nesting: Nesting | undefined,
  mountPath: string,
  dispatcher: object | undefined,
): string {
  const between = nesting ? mountPath.slice(pathHandedOn(nesting).mountPath.length) : mountPath;
  const pattern =
    between &&
    (router.framework.marks?.mountPattern?.(request, between, nesting?.subtree?.views, dispatcher) ?? between);
  return nesting ? above(nesting, wholeLabel) + pattern : pattern;
}
