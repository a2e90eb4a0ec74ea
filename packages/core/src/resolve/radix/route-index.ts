import { parseAuthority } from '../../constraints/authority';
import type { Constraint } from '../../constraints/constraint';
import { fixedNamesOf, limitsSite } from '../../constraints/sites';
import type { Destination, Endpoint } from '../../table/endpoint';
import { buildMatch } from '../build-match';
import type { Match } from '../match';
import { tryChain, type MatchContext } from '../try-level';
import { finisherOf } from './fields';
import { Finishers, type Finisher } from './match-reader';
import { Missing, pack } from './pack';
import { Search } from './search';
import { shapeOf } from './shape';
import { EVERYTHING, Traits } from './traits';
import { Node } from './tree';

const ANY_HOST = [undefined];
const SLASH = 47;
const LONGEST_HOST = 260;

/**
 * Gives the ordered walk's answers without the walk: radix trees name the few endpoints worth trying. Each fixed host
 * has a tree, and the other routes share one. An endpoint has a place in written order for each tree that it is in.
 */
export class RouteIndex {
  private readonly search: Search;
  private readonly hostRoots: Map<string | undefined, number> | undefined;
  private readonly traits = new Traits();
  private readonly hasTraits: boolean;
  private readonly shared = new Finishers();
  // All by place. The last two are filled by an endpoint's first match, so that later ones need not fetch the endpoint.
  private readonly endpoints: Endpoint[] = [];
  private readonly finishers: (Finisher | null | undefined)[];
  private readonly destinations: (Destination | undefined)[];

  constructor(endpoints: readonly Endpoint[]) {
    const trees = new Map<string | undefined, Node>([[undefined, new Node('', undefined, Missing.Endpoint)]]);
    const hosts: (string | undefined)[] = [];
    const chains: (readonly Constraint[])[] = [];
    for (const endpoint of endpoints) {
      const { constraints } = endpoint;
      for (const name of (constraints.some(limitsSite) && fixedNamesOf(constraints)) || ANY_HOST) {
        if (!trees.has(name)) trees.set(name, new Node('', undefined, Missing.Endpoint));
        this.endpoints.push(endpoint);
        chains.push(constraints);
        hosts.push(name);
      }
    }
    const places = { successors: new Int32Array(hosts.length), traits: new Int32Array(hosts.length) };
    let mostSteps = 0;
    for (let place = hosts.length - 1; place >= 0; place--) {
      const shape = shapeOf(chains[place], this.endpoints[place].isOpen);
      places.successors[place] = trees.get(hosts[place])?.insert(shape, place) ?? Missing.Endpoint;
      places.traits[place] = this.traits.takenBy(chains[place]);
      mostSteps = Math.max(mostSteps, shape.steps.length);
    }
    const packed = pack([...trees.values()]);
    this.search = new Search(packed, places, mostSteps);
    this.hostRoots =
      trees.size > 1 ? new Map([...trees.keys()].map((name, index) => [name, packed.roots[index]])) : undefined;
    this.hasTraits = places.traits.some((bits) => bits !== EVERYTHING);
    this.finishers = hosts.map(() => undefined);
    this.destinations = hosts.map(() => undefined);
  }

  match(path: string, context: MatchContext): Match | null {
    if (path.charCodeAt(0) !== SLASH) return null;
    const { search, endpoints } = this;
    const { request } = context;
    const root = this.hostRoots === undefined ? 0 : this.rootFor(request?.host);
    const traits = this.hasTraits ? this.traits.of(request, context.anyMethod) : 0;
    for (let place = -1; (place = search.first(path, root, traits, place)) < endpoints.length;) {
      let finisher = this.finishers[place];
      if (finisher === undefined) finisher = this.prepare(place);
      const host = finisher?.hostRegex === undefined ? undefined : readHost(finisher.hostRegex, request?.host);
      const isPlain = finisher !== null && host !== null && context.escapes === undefined;
      const match = isPlain
        ? finisher?.read(path, search.bounds, host ?? null, this.destinations[place] as Destination)
        : matchEndpoint(endpoints[place], path, context);
      if (match) return match;
    }
    return null;
  }

  /** The endpoints that might take the path on that host, by any method, in written order. */
  candidates(path: string, host: string | undefined): Endpoint[] {
    const root = this.rootFor(host);
    const found: Endpoint[] = [];
    for (let place = -1; (place = this.search.first(path, root, 0, place)) < this.endpoints.length;)
      found.push(this.endpoints[place]);
    return found;
  }

  private prepare(place: number): Finisher | null {
    const endpoint = this.endpoints[place];
    this.destinations[place] = endpoint.destination;
    return (this.finishers[place] = finisherOf(endpoint, this.traits, this.shared));
  }

  private rootFor(host: string | undefined): number {
    return this.hostRoots?.get(host) ?? this.hostRoots?.get(parseAuthority(host)?.name) ?? 0;
  }
}

const readHost = (regex: RegExp, host: unknown): string[] | null =>
  typeof host === 'string' && host.length <= LONGEST_HOST ? regex.exec(host) : null;

/** Tries one endpoint with its real patterns and constraints. */
export function matchEndpoint(endpoint: Endpoint, path: string, context: MatchContext): Match | null {
  const last = tryChain(endpoint, path.slice(1), context);
  return last ? buildMatch(endpoint, last, context) : null;
}
