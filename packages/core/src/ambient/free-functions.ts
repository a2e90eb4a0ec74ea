// The free functions. Core imports no Node built-in, so an adapter supplies the AsyncLocalStorage.
import type { RequestFacts } from '../constraints/constraint';
import type { Engine } from '../engine';
import { ImproperlyConfigured } from '../errors';
import type { ResolverMatch } from '../resolve/match';
import type { ReverseContext } from '../reverse/context';
import { createReverse, type Reversing } from '../reverse/reverse-function';
import type { RegisteredEntries, Reverse } from '../reverse/types';
import type { Visit } from '../request/visit';

export interface AmbientStorage {
  run<Result>(visit: Visit, action: () => Result): Result;
  getStore(): Visit | undefined;
}

interface Place {
  readonly engine: Engine;
  readonly context: ReverseContext;
}

let storage: AmbientStorage | undefined;
let latestRouter: Place | undefined;

export function makeAmbient(router: Place, createStorage: () => AmbientStorage): AmbientStorage {
  latestRouter = router;
  return (storage ??= createStorage());
}

function here(): Place {
  const place = storage?.getStore() ?? latestRouter;
  if (place) return place;
  throw new ImproperlyConfigured(
    'The free reverse(), resolve(), reverseLazy() and getScriptPrefix() need a router with the option ambient: true. ' +
      'Without one, use req.reverse, ctx.reverse or router.reverse.',
  );
}

const anywhere: Reversing = {
  get reverser() {
    return here().engine.reverser;
  },
  get context() {
    return here().context;
  },
};

export const freeReverse = createReverse(anywhere);
const { partial } = freeReverse;
// A partial URL that is made in a request keeps that request, wherever it is completed.
freeReverse.partial = (...args) => {
  const visit = storage?.getStore();
  return visit ? createReverse(visit).partial(...args) : partial(...args);
};

/** `req.reverse` without the `req`. Needs `ambient: true`. */
export const reverse = freeReverse as Reverse<RegisteredEntries>;

/** Resolves against the current request's table, host and method. Needs `ambient: true`. */
export function resolve(path: string, request: RequestFacts | undefined = storage?.getStore()?.facts): ResolverMatch {
  return here().engine.resolve(path, { request });
}

/** What every URL starts with, such as `/` or `/app/`. Needs `ambient: true`. */
export const getScriptPrefix = (): string => `${here().context.prefix}/`;
