import type { Step } from './adapter';
import { nestedSteps } from './router';

interface Fetcher {
  fetch(...args: unknown[]): unknown;
}

/** What `mount` is given, with a view in the place of each router and of anything else that has a `fetch`. */
export function asViews(given: unknown): unknown {
  if (Array.isArray(given)) return given.map(asViews);
  const own = nestedSteps.get(given as object);
  if (own || typeof (given as Partial<Fetcher> | undefined)?.fetch !== 'function') return own ?? given;
  const fetch: Step = (c) => (given as Fetcher).fetch(c.request, c.env, ...c.rest);
  return fetch;
}
