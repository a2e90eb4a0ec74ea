// An answer may go on being made after its router has been left, as a stream does. A scope lets an adapter keep it tied
// to that router, with no access to the request's state.
import { settleLazyUrls } from './ambient';
import { activate, currentVisit, stateOf } from './stay';
import { asError, tell } from './thrown';
import type { Visit } from './visit';

export class Scope {
  readonly #visit: Visit;

  constructor(visit: Visit) {
    this.#visit = visit;
  }

  /** Whether any router has begun to route the request, which `attach` does not. */
  get hasBeenRouted(): boolean {
    return stateOf(this.#visit.request).latest !== undefined;
  }

  /** Whether the free functions can see the request. */
  get isAmbient(): boolean {
    return stateOf(this.#visit.request).ambient !== undefined;
  }

  /** Gives the request this router's `params`, `reverse` and the rest again. */
  resume(): void {
    if (currentVisit(this.#visit.request) !== this.#visit) activate(this.#visit);
  }

  /** Has these methods of an object, such as a stream's `read`, run where the free functions see the request. */
  bind(object: object, ...methods: readonly PropertyKey[]): void {
    stateOf(this.#visit.request).bind(object, ...methods);
  }

  /** `body` with its lazy URLs reversed now, for a framework that makes JSON of it later. */
  settle(body: unknown): unknown {
    const { router, request } = this.#visit;
    return router.storage ? stateOf(request).within(() => settleLazyUrls(body)) : body;
  }

  /** Tells `onError` of a failure that no visitor will be shown. */
  report(thrown: unknown): void {
    tell(this.#visit, asError(thrown));
  }
}

/** The router whose links the request has now. Undefined before any router or its `attach`. */
export function scopeOf(request: object): Scope | undefined {
  const visit = currentVisit(request);
  return visit && new Scope(visit);
}
