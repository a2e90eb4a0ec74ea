// Tells monitoring tools which route a request has matched, each in the way that it listens.
import { Match } from '../resolve/match';
import { splitUrl } from '../split-url';
import type { AnyRequest } from './adapter';
import { report } from './thrown';
import { stateOf } from './stay';
import { changeOf } from './target';
import { pathHandedOn, type Nesting, type Visit } from './visit';

export function announce(visit: Visit, match: Match): void {
  const { marks } = visit.router.adapter;
  const name = match.urlName === undefined ? undefined : match.viewName;
  marks?.set(visit.request, marks.includeMounts ? wholeLabel(visit) : labelInTables(visit), name);

  const metadata = findMetadata();
  const { onMatch } = visit.settings;
  if (!metadata && !onMatch) return;
  const label = wholeLabel(visit);
  if (metadata) (stateOf(visit.request).span ??= new SpanRoute(metadata, visit)).name(label);
  if (onMatch) tellListener(onMatch, label, visit);
}

/** A fault in monitoring is reported, and the request goes ahead. */
function tellListener(onMatch: Listener, label: string, visit: Visit): void {
  new Promise((resolve) => resolve(onMatch(label, visit.request))).catch((cause: unknown) => {
    report(visit, new Error(`onMatch failed for '${label}'.`, { cause }));
  });
}

type Listener = (route: string, request: AnyRequest) => unknown;

const matchedLabel = ({ match }: Visit): string => (match ? Match.destinationOf(match).label : '');

/** The label of a visit's match, after those of the table's own mounts around it. */
function labelInTables(visit: Visit): string {
  const { nesting } = visit;
  return nesting ? above(nesting, labelInTables) + matchedLabel(visit) : matchedLabel(visit);
}

/** The same, with the framework's mounts too. */
function wholeLabel(visit: Visit): string {
  const { nesting, target, router } = visit;
  if (!nesting && target.mountPath === '') return matchedLabel(visit);
  return prefixLabel(visit, nesting, target.mountPath, router.dispatcher) + matchedLabel(visit);
}

/** For a route of the framework's own router inside a mount. */
export function labelInMount(nesting: Nesting, route: string): string {
  const {
    request,
    router: { adapter },
  } = nesting.visit;
  const mountPath = adapter.mountPath(request, changeOf(pathHandedOn(nesting), splitUrl(adapter.url(request)).path));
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
    between && (router.adapter.marks?.mountPattern?.(request, between, nesting?.subtree?.views, dispatcher) ?? between);
  return nesting ? above(nesting, wholeLabel) + pattern : pattern;
}

// OpenTelemetry names a request's span after the `route` of the RPC metadata in its context. Both are reached through
// well-known symbols, so that an app without it installs nothing. A test against the real SDK pins them.

const API = Symbol.for('opentelemetry.js.api.1');
const RPC_METADATA = Symbol.for('OpenTelemetry SDK Context Key RPC_METADATA');

interface Metadata {
  readonly type: string;
  route?: string;
}

interface Api {
  readonly context?: { active(): { getValue(key: symbol): Metadata | undefined } };
}

function findMetadata(): Metadata | undefined {
  const metadata = (globalThis as { [API]?: Api })[API]?.context?.active().getValue(RPC_METADATA);
  return metadata?.type === 'http' ? metadata : undefined;
}

/** Guards a span's route. A framework's instrumentation overwrites it at every later layer, and knows no mount(). */
class SpanRoute {
  private label = '';
  private routeKey: unknown;

  constructor(
    metadata: Metadata,
    private readonly visit: Visit,
  ) {
    Object.defineProperty(metadata, 'route', {
      enumerable: true,
      configurable: true,
      get: () => (this.catchUp(), this.label),
      set: (written: string | undefined) => this.offer(written),
    });
  }

  name(label: string): void {
    this.label = label;
    this.routeKey = this.visit.router.adapter.marks?.get(this.visit.request).key;
  }

  /** Takes note of a route that the framework's own router has matched since. */
  catchUp(written?: string): void {
    const { request, router } = this.visit;
    const { key, path } = router.adapter.marks?.get(request) ?? {};
    if (key === this.routeKey) return;
    const { nesting } = stateOf(request);
    this.name(nesting?.subtree ? labelInMount(nesting, String(path)) : (written ?? String(path)));
  }

  private offer(written: string | undefined): void {
    this.catchUp(written);
    const { request, router } = this.visit;
    if (written === undefined || stateOf(request).nesting?.subtree) return;
    // For later middleware, the instrumentation writes where that is mounted. Anything else is the app's own choice.
    if (!this.label.startsWith(written) && !router.adapter.marks?.isGuess?.(request, written)) this.label = written;
  }
}
