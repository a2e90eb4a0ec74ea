import type { Endpoint } from '../../table/endpoint';
import { finishMatch } from '../finish';
import { Match, NO_ARGS } from '../match';
import { tryChain, type Query } from '../step';
import { KwargsReaders } from './kwargs';
import { Search } from './search';
import { shapeOf } from './shape';
import { Leaf, Node } from './tree';

const SLASH = 47;

/** Gives the ordered walk's answers without the walk: a radix tree names the few endpoints worth trying. */
export class RouteIndex {
  private readonly search: Search;
  private readonly readers = new KwargsReaders();

  constructor(endpoints: readonly Endpoint[]) {
    const root = new Node('', undefined, 0, 0);
    let mostSteps = 0;
    for (const endpoint of endpoints.toReversed()) {
      const shape = shapeOf(endpoint.constraints, endpoint.isOpen);
      const onlyCaptures = !endpoint.isOpen && endpoint.chain.every(({ entry }) => !entry.kwargs);
      root.insert(shape, new Leaf(endpoint, onlyCaptures ? shape.captures?.slice() : undefined));
      mostSteps = Math.max(mostSteps, shape.steps.length);
    }
    this.search = new Search(root, mostSteps);
  }

  match(path: string, query: Query): Match | null {
    if (path.charCodeAt(0) !== SLASH) return null;
    const leaf = this.search.first(path);
    if (leaf === undefined) return null;
    if (leaf.captures === undefined || query.escapes !== undefined) {
      return matchEndpoint(leaf.endpoint, path, query) ?? this.matchAfter(leaf, path, query);
    }
    const kwargs = (leaf.readKwargs ??= this.readers.for(leaf.captures))(path, this.search.bounds);
    if (kwargs === undefined) return this.matchAfter(leaf, path, query);
    return new Match((leaf.destination ??= leaf.endpoint.destination), NO_ARGS, kwargs, kwargs, '');
  }

  /** The endpoints that might take the path, in written order. */
  candidates(path: string): Endpoint[] {
    return this.search.all(path).map(({ endpoint }) => endpoint);
  }

  private matchAfter(refused: Leaf, path: string, query: Query): Match | null {
    for (const leaf of this.search.all(path)) {
      const match = leaf === refused ? null : matchEndpoint(leaf.endpoint, path, query);
      if (match) return match;
    }
    return null;
  }
}

/** Tries one endpoint with its real patterns and constraints. */
export function matchEndpoint(endpoint: Endpoint, path: string, query: Query): Match | null {
  const last = tryChain(endpoint, path.slice(1), query);
  return last ? finishMatch(endpoint, last, query) : null;
}
