import type { Destination } from '../table/endpoint';
import type { Meta } from '../urlconf/types/meta';
import type { AnyTarget } from '../urlconf/types/table';
import type { Params } from '../values';

export type Args = readonly (string | undefined)[];

/** What a path resolved to. It destructures as `[view, args, kwargs]`. */
export interface ResolverMatch {
  /** As it was given to path(). */
  readonly view: AnyTarget;
  /** The unnamed groups of a regex. One that took no part in the match is `undefined`. */
  readonly args: Args;
  /** The captured values and the extra kwargs together. */
  readonly kwargs: Readonly<Params>;
  readonly capturedKwargs: Readonly<Params>;
  readonly extraKwargs: Readonly<Params>;
  readonly urlName: string | undefined;
  /** The name with its namespaces. For a route with no name, the view's name stands in. */
  readonly viewName: string;
  readonly route: string;
  readonly appName: string;
  readonly appNames: readonly string[];
  readonly namespace: string;
  readonly namespaces: readonly string[];
  readonly language: string | undefined;
  /** The route's and its includes', frozen. It is a getter, so that a match which is sent as JSON leaves it out. */
  readonly meta: Meta;
  [Symbol.iterator](): Iterator<AnyTarget | Args | Readonly<Params>>;
}

export const NO_ARGS: Args = Object.freeze([]);

// The fields are declared, not defined, so that the constructor writes each once. They are the match's own,
// so that it can be spread, logged and sent as JSON.
export class Match implements ResolverMatch {
  declare readonly view: AnyTarget;
  declare readonly args: Args;
  declare readonly kwargs: Readonly<Params>;
  declare readonly capturedKwargs: Readonly<Params>;
  declare readonly extraKwargs: Readonly<Params>;
  declare readonly urlName: string | undefined;
  declare readonly viewName: string;
  declare readonly route: string;
  declare readonly appName: string;
  declare readonly appNames: readonly string[];
  declare readonly namespace: string;
  declare readonly namespaces: readonly string[];
  declare readonly language: string | undefined;
  readonly #destination: Destination;
  readonly #rest: string;
  readonly #params: Params | undefined;

  constructor(
    destination: Destination,
    args: Args,
    kwargs: Params,
    capturedKwargs: Params,
    rest: string,
    params?: Params,
  ) {
    this.#destination = destination;
    this.#rest = rest;
    this.#params = params;
    this.view = destination.view as AnyTarget;
    this.args = args;
    this.kwargs = kwargs;
    this.capturedKwargs = capturedKwargs;
    this.extraKwargs = destination.extraKwargs;
    this.urlName = destination.urlName;
    this.viewName = destination.viewName;
    this.route = destination.route;
    this.appName = destination.appName;
    this.appNames = destination.appNames;
    this.namespace = destination.namespace;
    this.namespaces = destination.namespaces;
    this.language = destination.language;
  }

  get meta(): Meta {
    return this.#destination.meta;
  }

  static destinationOf(match: Match): Destination {
    return match.#destination;
  }

  /** All the values in an object of their own, the positional ones by number. A reader may have made it already. */
  static paramsOf(match: Match): Params {
    return match.#params ?? (match.args.length > 0 ? { ...match.args, ...match.kwargs } : { ...match.kwargs });
  }

  /** The part of the path that is left to a mount. */
  static restOf(match: Match): string {
    return match.#rest;
  }

  *[Symbol.iterator](): Iterator<AnyTarget | Args | Readonly<Params>> {
    yield* [this.view, this.args, this.kwargs];
  }
}
