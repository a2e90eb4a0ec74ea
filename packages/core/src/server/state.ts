// All that the routers remember about one request. It lives on the request, and changes as stay.ts says.
import { ImproperlyConfigured } from '../errors';
import type { AnyRequest } from './adapter';
import type { Nesting, Visit } from './visit';

export class RequestState {
  /** The visit whose helpers the request has. */
  visit: Visit | undefined = undefined;
  /** Whether that visit is still going on, and so wants its helpers back from any router that is entered now. */
  isHeld = false;
  /** The router, and perhaps its mount, that the request is inside. */
  nesting: Nesting | undefined = undefined;
  /** The latest visit to any router. Each leads to the one before. */
  latest: Visit | undefined = undefined;
  /** The visit that the free functions see. */
  ambient: Visit | undefined = undefined;
  /** The values of the page's headers before the function that is running had its turn. */
  headersBefore: readonly unknown[] | undefined = undefined;

  /** Present while a tracer is recording the request. */
  span: { name(label: string): void; catchUp(): void } | undefined = undefined;

  /** Runs `action` where the free functions can see this request. */
  within<Result>(action: () => Result): Result {
    const { ambient } = this;
    return ambient?.router.storage ? ambient.router.storage.run(ambient, action) : action();
  }

  /**
   * Makes methods of one object, such as a stream of this request's, run within the request. Node calls them from
   * the connection's async context, which knows no request.
   */
  bind(object: object, ...names: readonly PropertyKey[]): void {
    const methods = object as Record<PropertyKey, (...args: unknown[]) => unknown>;
    for (const name of names) {
      const method = methods[name];
      const bound = (...args: unknown[]): unknown => this.within(() => method.apply(object, args));
      methods[name] = bound;
    }
  }
}

const STATE = Symbol('urlconf state');

type Stateful = { [STATE]?: RequestState };

const createState = (request: Stateful): RequestState => (request[STATE] = new RequestState());

export const stateOf = (request: AnyRequest): RequestState =>
  (request as Stateful)[STATE] ?? createState(request as Stateful);

export const currentVisit = (request: unknown): Visit | undefined => (request as Stateful | undefined)?.[STATE]?.visit;

export function requireVisit(request: unknown, view: string): Visit {
  const visit = currentVisit(request);
  if (visit) return visit;
  throw new ImproperlyConfigured(`${view} works only in or after djangoRouter() or its attach.`);
}
