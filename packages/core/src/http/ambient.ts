// The free functions. Core imports no Node built-in, so an adapter supplies the AsyncLocalStorage.
import type { RequestFacts } from '../constraints/constraint';
import type { Engine } from '../engine';
import { ImproperlyConfigured } from '../errors';
import type { ResolverMatch } from '../resolve/match';
import type { ReverseContext } from '../reverse/context';
import type { ReverseOptions } from '../reverse/options';
import { createReverse, pendingUrlOf, pendingUrls, type Reversing } from '../reverse/reverse-function';
import type { LazyUrl, RegisteredEntries, Reverse, ReverseTarget } from '../types/reverse';
import { isList, isPlainObject, setOwn, show, type Params, type ReverseParams } from '../values';
import type { Visit } from './visit';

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
let hasLazyUrls = false;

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

const freeReverse = createReverse(anywhere);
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

const lazyUrlFrom = (write: () => string): LazyUrl => ({ toString: write, toJSON: write });

/** Safe to call before any table exists. Reading it as text needs `ambient: true`; redirectTo() and `reverse` do not. */
export function reverseLazy(
  nameOrView: ReverseTarget,
  params?: ReverseParams | null,
  options?: ReverseOptions,
): LazyUrl {
  const lazy: LazyUrl = lazyUrlFrom(() => freeReverse(lazy));
  pendingUrls.set(lazy, pendingUrlOf(nameOrView).with(params, options));
  hasLazyUrls = true;
  return lazy;
}

/**
 * `value` with each lazy URL in its arrays and plain objects tied to the current request, for a body that becomes
 * JSON after the request's async context has ended. It copies what it changes, since a body may be shared.
 */
export function settleLazyUrls(value: unknown, above: readonly unknown[] = []): unknown {
  if (!hasLazyUrls || !(isList(value) || isPlainObject(value)) || above.includes(value)) return value;
  if (pendingUrls.has(value)) {
    const url = freeReverse(value);
    return lazyUrlFrom(() => url);
  }
  const inside = [...above, value];
  let copy: Params | undefined;
  for (const [key, item] of Object.entries(value)) {
    const settled = settleLazyUrls(item, inside);
    if (!Object.is(settled, item))
      setOwn((copy ??= (isList(value) ? [...value] : { ...value }) as Params), key, settled);
  }
  return copy ?? value;
}

export type Permalink = readonly [nameOrView: ReverseTarget, params?: ReverseParams | null, options?: ReverseOptions];

/** Wraps a function or method that returns `[name, params]`, so that it returns the URL. Needs `ambient: true`. */
export function permalink<This, Args extends unknown[]>(
  describe: (this: This, ...args: Args) => Permalink,
): (this: This, ...args: Args) => string {
  return function (...args) {
    const described: unknown = describe.apply(this, args);
    if (!isList(described)) throw new TypeError(`A permalink must return [name, params], not ${show(described)}.`);
    return freeReverse(...(described as Permalink));
  };
}
