import type { Destination, Endpoint } from '../../table/endpoint';
import { finishMatch } from '../finish';
import { Match, NO_ARGS } from '../match';
import { tryChain, type MatchContext } from '../step';
import { KwargsReaders, type KwargsReader } from './kwargs';
import { Missing, pack } from './pack';
import { Search } from './search';
import { shapeOf, type Shape } from './shape';
import { Node } from './tree';

const SLASH = 47;

/** Gives the ordered walk's answers without the walk: a radix tree names the few endpoints worth trying. */
export class RouteIndex {
  private readonly search: Search;
  private readonly sharedReaders = new KwargsReaders();
  // By written order, and filled by an endpoint's first match, so that later ones need not fetch the endpoint.
  // A reader is null where reaching the endpoint in the tree is not enough to match.
  private readonly readers: (KwargsReader | null | undefined)[];
  private readonly destinations: (Destination | undefined)[];

  constructor(private readonly endpoints: readonly Endpoint[]) {
    const root = new Node('', undefined, 0);
    const successors = new Int32Array(endpoints.length);
    let mostSteps = 0;
    for (const endpoint of endpoints.toReversed()) {
      const shape = shapeOfEndpoint(endpoint);
      successors[endpoint.order] = root.insert(shape, endpoint.order) ?? Missing.Endpoint;
      mostSteps = Math.max(mostSteps, shape.steps.length);
    }
    this.search = new Search(pack(root), successors, mostSteps);
    this.readers = endpoints.map(() => undefined);
    this.destinations = endpoints.map(() => undefined);
  }

  match(path: string, context: MatchContext): Match | null {
    if (path.charCodeAt(0) !== SLASH) return null;
    const order = this.search.first(path);
    if (order >= this.endpoints.length) return null;
    let reader = this.readers[order];
    if (reader === undefined) reader = this.prepare(order);
    if (reader === null || context.escapes !== undefined) {
      return matchEndpoint(this.endpoints[order], path, context) ?? this.matchAfter(order, path, context);
    }
    const kwargs = reader(path, this.search.bounds);
    if (kwargs === undefined) return this.matchAfter(order, path, context);
    return new Match(this.destinations[order] as Destination, NO_ARGS, kwargs, kwargs, '');
  }

  /** The endpoints that might take the path, in written order. */
  candidates(path: string): Endpoint[] {
    return this.search.all(path).map((order) => this.endpoints[order]);
  }

  private prepare(order: number): KwargsReader | null {
    const endpoint = this.endpoints[order];
    const { captures } = shapeOfEndpoint(endpoint);
    const onlyCaptures = captures && !endpoint.isOpen && endpoint.chain.every(({ entry }) => !entry.kwargs);
    this.destinations[order] = endpoint.destination;
    return (this.readers[order] = onlyCaptures ? this.sharedReaders.for(captures) : null);
  }

  private matchAfter(refused: number, path: string, context: MatchContext): Match | null {
    for (const order of this.search.all(path)) {
      const match = order === refused ? null : matchEndpoint(this.endpoints[order], path, context);
      if (match) return match;
    }
    return null;
  }
}

const shapeOfEndpoint = ({ constraints, isOpen }: Endpoint): Shape => shapeOf(constraints, isOpen);

/** Tries one endpoint with its real patterns and constraints. */
export function matchEndpoint(endpoint: Endpoint, path: string, context: MatchContext): Match | null {
  const last = tryChain(endpoint, path.slice(1), context);
  return last ? finishMatch(endpoint, last, context) : null;
}
