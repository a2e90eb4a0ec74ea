// OpenTelemetry names a request's span after the `route` of the RPC metadata in its context. Both are reached through
// well-known symbols, so that an app without it installs nothing. A test against the real SDK pins them.
import { stateOf } from './state';
import type { Visit } from './visit';
import { labelInMount } from './label';

const API = Symbol.for('opentelemetry.js.api.1');
const RPC_METADATA = Symbol.for('OpenTelemetry SDK Context Key RPC_METADATA');

interface Metadata {
  readonly type: string;
  route?: string;
}

interface Api {
  readonly context?: { active(): { getValue(key: symbol): Metadata | undefined } };
}

export function findMetadata(): Metadata | undefined {
  const metadata = (globalThis as { [API]?: Api })[API]?.context?.active().getValue(RPC_METADATA);
  return metadata?.type === 'http' ? metadata : undefined;
}

/** Guards a span's route: OpenTelemetry's Express part overwrites it at every later layer, and knows no mount(). */
export class SpanRoute {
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
    this.routeKey = this.visit.router.framework.marks?.get(this.visit.request).key;
  }

  /** Takes note of a route that the framework's own router has matched since. */
  catchUp(written?: string): void {
    const { request, router } = this.visit;
    const { key, path } = router.framework.marks?.get(request) ?? {};
    if (key === this.routeKey) return;
    const { nesting } = stateOf(request);
    this.name(nesting?.subtree ? labelInMount(nesting, String(path)) : (written ?? String(path)));
  }

  private offer(written: string | undefined): void {
    this.catchUp(written);
    const { request } = this.visit;
    if (written === undefined || stateOf(request).nesting?.subtree) return;
    // For later middleware, the instrumentation writes where that is mounted. Anything else is the app's own choice.
    if (!this.label.startsWith(written) && !isMadeOfLayers(written, request)) this.label = written;
  }
}

/** The Express instrumentation keeps the pattern of each layer that the request is in, and joins some of them. */
function isMadeOfLayers(route: string, request: object): boolean {
  const layers = (request as { __ot_middlewares?: readonly string[] }).__ot_middlewares ?? [];
  const bare = (text: string): string => text.replaceAll('/', '');
  const rest = layers
    .map(bare)
    .reduce((left, layer) => (left.startsWith(layer) ? left.slice(layer.length) : left), bare(route));
  return rest === '';
}
