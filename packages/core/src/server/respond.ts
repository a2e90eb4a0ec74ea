// Koa's and Fetch's middleware awaits `next()`, and the answer comes back through it. This is what they share.
import type { AnyRequest } from './adapter';
import { currentVisit, stateOf } from './state';
import type { Stay } from './stay';
import type { Visit } from './visit';
import type { AnyView } from '../urlconf/types/table';
import { rescueIfNeglected } from './neglect';
import { stepAt, type MountStep } from './pipeline';
import { tell } from './report';
import { fail } from './create-router';
import { asError } from './thrown';

export type Next = () => Promise<unknown>;

export interface OnionRules {
  /** Calls one view or middleware. */
  call(view: AnyView, request: AnyRequest, next: Next): unknown;
  /** What `await next()` gives, for what the steps after it gave. */
  handBack(result: unknown, request: AnyRequest): unknown;
  /** The router's answer, for what its views gave. It may throw. */
  finish(result: unknown, request: AnyRequest, stay: Stay): unknown;
}

export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as Partial<PromiseLike<unknown>> | undefined)?.then === 'function';

/** It makes no promise of its own, so a lone synchronous view costs none. */
export class Onion {
  constructor(private readonly rules: OnionRules) {}

  run(request: AnyRequest, steps: unknown[], done: () => unknown, index = 0): unknown {
    if (index === steps.length) return done();
    let wasCalled = false;
    let result: unknown = undefined;
    const next: Next = () => {
      const visit = currentVisit(request) as Visit;
      const rest = wasCalled
        ? Promise.reject(new Error('next() called multiple times'))
        : this.runRest(request, steps, done, index + 1);
      wasCalled = true;
      return rescueIfNeglected(
        rest,
        (thrown) => tell(visit, asError(thrown)),
        () => result,
      );
    };
    const step = stepAt(steps, index);
    result =
      typeof step === 'function'
        ? this.rules.call(step, request, next)
        : this.runMounted(request, step as MountStep, next);
    return result;
  }

  private async runRest(request: AnyRequest, steps: unknown[], done: () => unknown, index: number): Promise<unknown> {
    const state = stateOf(request);
    // Middleware may call next() from a pooled connection's callback, in another request's async context.
    const answer = this.rules.handBack(await state.within(() => this.run(request, steps, done, index)), request);
    // If a handler has answered, it has done so by now, and what fails from here on is the middleware's.
    if (state.visit) state.visit.handled = undefined;
    return answer;
  }

  serve(stay: Stay, views: unknown[], next: () => unknown): unknown {
    // As in Express, what fails after the request has left the router is not for the router's handlers.
    let downstream: { thrown: unknown } | undefined;
    const goOn: Next = () =>
      stay.stepOut(next).catch((thrown: unknown) => {
        downstream = { thrown };
        throw thrown;
      });
    const onFailure = (thrown: unknown): unknown => {
      if (!downstream || downstream.thrown !== thrown) return fail(stay, thrown, next);
      stay.leave();
      throw thrown;
    };

    let result: unknown;
    try {
      result = this.run(stay.visit.request, views, goOn);
    } catch (thrown) {
      return onFailure(thrown);
    }
    return isThenable(result)
      ? result.then((value) => this.finish(stay, value, onFailure), onFailure)
      : this.finish(stay, result, onFailure);
  }

  private finish(stay: Stay, result: unknown, onFailure: (thrown: unknown) => unknown): unknown {
    let answer: unknown;
    try {
      answer = this.rules.finish(result, stay.visit.request, stay);
    } catch (thrown) {
      return onFailure(thrown);
    }
    stay.leave();
    return answer;
  }

  private async runMounted(request: AnyRequest, mount: MountStep, done: Next): Promise<unknown> {
    const stay = mount.enter();
    try {
      return await this.run(request, mount.views, () => stay.stepOut(done));
    } finally {
      stay.leave();
    }
  }
}
