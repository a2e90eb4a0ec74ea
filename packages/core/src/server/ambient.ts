import type { RequestFacts } from '../constraints/constraint';
import { ImproperlyConfigured } from '../errors';
import { ambientRequest, ambientRouter, type Ambient } from './ambient-storage';
import type { ResolverMatch } from '../resolve/match';
import { createReverse, type Reversing } from '../reverse/reverse-function';
import type { RegisteredEntries, Reverse } from '../reverse/types';

function here(): Ambient {
  const place = ambientRequest() ?? ambientRouter();
  if (place) return place;
  throw new ImproperlyConfigured(
    'The free reverse(), resolve(), reverseLazy() and getScriptPrefix() need a router with the option ambient: true. ' +
      "At a module's top level there is none yet, so write reverseLazy(…) there, and read it later. " +
      'Without the option, use req.reverse, ctx.reverse or router.reverse.',
  );
}

const anywhere: Reversing = {
  get reverser() {
    return here().reverser;
  },
  get context() {
    return here().context;
  },
  get page() {
    return here().page;
  },
};

export const freeReverse = createReverse(anywhere);
const { partial } = freeReverse;
// A partial URL that is made in a request keeps that request, wherever it is completed.
const partialInRequest: typeof partial = (...args) => {
  const visit = ambientRequest();
  return visit ? createReverse(visit).partial(...args) : partial(...args);
};
freeReverse.partial = partialInRequest;

/** `req.reverse` without the `req`. Needs `ambient: true`. */
export const reverse = freeReverse as Reverse<RegisteredEntries>;

/** Resolves against the current request's table, host and method. Needs `ambient: true`. */
export function resolve(path: string, request: RequestFacts | undefined = ambientRequest()?.facts): ResolverMatch {
  return here().engine.resolve(path, { request });
}

/** What every URL starts with, such as `/` or `/app/`. Needs `ambient: true`. */
export const getScriptPrefix = (): string => `${here().context.prefix}/`;
