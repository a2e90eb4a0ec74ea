import { PathConstraint } from '../../constraints/path';
import type { NeedlessEscapes } from '../../patterns/escapes';
import { takesEscapedSlash } from '../../syntax/model';
import type { Endpoint } from '../../table/endpoint';
import { shapeOf } from './shape';

/**
 * The trees read a path's escaped slashes all as slashes, or all as text. A route with a `segment` may claim a path by
 * reading some each way, and is then found here, by its literal texts.
 */
export class SegmentRoutes {
  private readonly routes: readonly { readonly endpoint: Endpoint; readonly texts: readonly string[] }[];

  constructor(endpoints: readonly Endpoint[]) {
    this.routes = endpoints.filter(hasSegment).map((endpoint) => ({
      endpoint,
      texts: shapeOf(endpoint.constraints, endpoint.isOpen).steps.filter((step) => typeof step === 'string'),
    }));
  }

  /** Those before `order` that the trees may have missed. `exempt` of the slashes are known to be text. */
  claimants(path: string, escapes: NeedlessEscapes, exempt: number, order: number): Endpoint[] {
    if (this.routes.length === 0) return [];
    const slashes = [...escapes.keys()].filter((fromEnd) => path[path.length - fromEnd] === '/').length;
    if (slashes < 2 || slashes === exempt) return [];
    return this.routes
      .filter(({ endpoint, texts }) => endpoint.order < order && holdsInOrder(path, texts))
      .map(({ endpoint }) => endpoint);
  }
}

const hasSegment = ({ constraints }: Endpoint): boolean =>
  constraints.some((each) => each instanceof PathConstraint && takesEscapedSlash(each.pattern.parts));

function holdsInOrder(path: string, texts: readonly string[]): boolean {
  let at = 1;
  return texts.every((text) => (at = path.indexOf(text, at) + text.length) >= text.length);
}
