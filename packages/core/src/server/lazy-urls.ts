// URLs that are described now and reversed later, for whichever request is current then.
import type { ReverseOptions } from '../reverse/options';
import { pendingUrlOf, pendingUrls } from '../reverse/reverse-function';
import type { LazyUrl, ReverseTarget } from '../reverse/types';
import { isList, isPlainObject, setOwn, show, type Params, type ReverseParams } from '../values';
import { freeReverse } from './ambient';

/** Spares an app that has none the search through its bodies. */
let hasLazyUrls = false;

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
    if (Object.is(settled, item)) continue;
    copy ??= (isList(value) ? [...value] : { ...value }) as Params;
    setOwn(copy, key, settled);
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
