// Entering and leaving. A stay begins when a request enters a router or a mount. However the request leaves, the
// stay puts back what entering changed: the helpers, `params`, the async context and, for a mount, the URL.
// A router that nothing encloses leaves its helpers behind, for the app's later middleware.
import type { AnyRequest, Detour, Exit, Subtree } from './framework';
import { saveHelpers, writeHelpers } from './helpers';
import type { Router } from './router';
import { stateOf, type Place, type RequestState } from './state';
import { Visit } from './visit';

/** A request as it was on one side of a boundary. */
interface Side {
  readonly place: Place;
  readonly ambient: Visit | undefined;
  readonly params: unknown;
  /** Absent where nothing is waiting to get its helpers back. */
  readonly restoreHelpers: (() => void) | undefined;
}

export class Stay implements Exit {
  readonly state: RequestState;
  private outside: Side;
  private position: 'inside' | 'away' | 'over' = 'inside';

  constructor(
    readonly visit: Visit,
    /** For a mount, its change to the URL. */
    private readonly detour?: Detour,
  ) {
    this.state = stateOf(visit.request);
    const { visit: holder, isHeld } = this.state.place;
    // `attach` only stands in for its router until the request gets there.
    const standsIn = holder?.router === visit.router && !holder.isRouted;
    this.outside = this.look(detour !== undefined || (isHeld && !standsIn));
  }

  /** Leaves for good. A second call does nothing. */
  leave(): void {
    if (this.position === 'inside') this.goOut();
    this.position = 'over';
  }

  /** Leaves for as long as `action` takes, as Koa's middleware does while it awaits `next()`. */
  async stepOut(action: () => unknown): Promise<void> {
    if (this.position !== 'inside') return void (await this.state.within(action));
    const inside = this.look(true);
    this.goOut();
    this.position = 'away';
    try {
      await this.state.within(action);
    } finally {
      if (this.position === 'away') {
        this.outside = this.look(true);
        this.restore(inside);
        this.detour?.enter();
        this.position = 'inside';
      }
    }
  }

  private look(withHelpers: boolean): Side {
    const { place, ambient } = this.state;
    const restoreHelpers = withHelpers && place.visit ? saveHelpers(place.visit) : undefined;
    return { place, ambient, params: this.visit.request.params, restoreHelpers };
  }

  private goOut(): void {
    const { state, outside, visit } = this;
    this.detour?.leave();
    if (outside.restoreHelpers) return this.restore(outside);
    const { isHeld, nesting, visit: earlier } = outside.place;
    state.place = { visit, isHeld, nesting };
    // Those of another kind of router, whose route goes on after this one.
    if (outside.params !== undefined && outside.params !== earlier?.params) visit.request.params = outside.params;
  }

  private restore({ place, ambient, params, restoreHelpers }: Side): void {
    const { state } = this;
    const { request } = this.visit;
    // What other middleware has made of them is its own affair, as it would be outside the table.
    if (request.params === state.place.visit?.params) request.params = params;
    if (state.place.visit !== place.visit) restoreHelpers?.();
    state.place = place;
    state.ambient = ambient ?? state.ambient;
  }
}

/** Makes the visit the one that the request's helpers and the free functions answer for. */
export function activate(visit: Visit): void {
  const { request, params } = visit;
  const state = stateOf(request);
  state.place = { visit, isHeld: true, nesting: visit.isRouted ? { visit, subtree: undefined } : state.place.nesting };
  makeAmbient(visit, state);
  writeHelpers(visit);
  if (params) request.params = params;
}

function makeAmbient(visit: Visit, state: RequestState): void {
  const { router, request } = visit;
  if (!router.storage) return;
  if (!state.ambient) for (const stream of router.framework.streams(request)) state.bind(stream, 'emit');
  state.ambient = visit;
}

function enter(visit: Visit): Stay {
  const stay = new Stay(visit);
  makeAmbient(visit, stay.state);
  return stay;
}

export function enterRouter(router: Router, request: AnyRequest): Stay {
  const state = stateOf(request);
  return enter((state.latest = new Visit(router, request, state.place.nesting, state.latest)));
}

/** For `router.notFound`: takes up the request's visit to this router, which other routers may have followed. */
export function reenterRouter(router: Router, request: AnyRequest): Stay {
  let visit = stateOf(request).latest;
  while (visit && visit.router !== router) visit = visit.previous;
  return visit ? enter(visit) : enterRouter(router, request);
}

/** For `router.attach`: a visit that routes nothing, and that the request does not leave. */
export function attach(router: Router, request: AnyRequest): Visit {
  const visit = new Visit(router, request, stateOf(request).place.nesting, undefined);
  activate(visit);
  return visit;
}

export function enterMount(visit: Visit, subtree: Subtree): Stay {
  const { request, router } = visit;
  const { urlconf } = request;
  const toSubtree = router.framework.detour(request, subtree);
  const detour: Detour = {
    enter() {
      // A router inside the mount has its own table.
      request.urlconf = undefined;
      toSubtree.enter();
    },
    leave() {
      stateOf(request).span?.catchUp();
      toSubtree.leave();
      request.urlconf = urlconf;
    },
  };
  const stay = new Stay(visit, detour);
  // Routers inside the mount are each other's neighbours, as they would be in an app.
  stay.state.place = { visit: stay.state.place.visit, isHeld: false, nesting: { visit, subtree } };
  detour.enter();
  return stay;
}
