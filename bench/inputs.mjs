// Seeded, so that every contender meets the same inputs in the same order.
import { simpleRoutes } from './tables.mjs';

let state = 2005;
export const below = (limit) => (state = (state * 48271) % 2147483647) % limit;
export const pick = (list) => list[below(list.length)];

const WORDS = ['octo', 'north-wind', 'a', 'long_user_name', 'v2'];
export const plainValue = () => (below(3) === 0 ? String(below(1e6)) : pick(WORDS) + below(1000));

/** A flat string that has never been hashed, like the one that an HTTP parser hands over. */
export const fresh = (text) => Buffer.from(text).toString();

export function pathMaker(table, { miss = false, value = plainValue } = {}) {
  const routes = simpleRoutes(table);
  const recorded = (table.resolve ?? []).filter(({ match }) => match).map(({ path }) => path);
  if (!routes && recorded.length === 0) throw new Error('a table with regexes or converters needs resolve cases');
  const hit = routes
    ? () => pick(routes).pattern.replace(/:\w+/g, value)
    : () => pick(recorded).replace(/(?<=\/)\d+(?=\/)/g, (digits) => digits.replace(/\d/g, () => below(10)));
  return () => fresh(miss ? `${hit()}/no/such/page` : hit());
}

/** Names are literals in a real program, so they are not made anew. */
export function callMaker(table, { value = plainValue, moreKeys = [] } = {}) {
  const routes = simpleRoutes(table).map(({ name, pattern }) => ({
    name,
    keys: [...moreKeys, ...(pattern.match(/(?<=:)\w+/g) ?? [])],
  }));
  return () => {
    const { name, keys } = pick(routes);
    return { name, params: Object.fromEntries(keys.map((key) => [key, fresh(value())])) };
  };
}

/** One call for each name that the table's recorded cases reverse. */
export function recordedCalls(table) {
  const calls = (table.reverse ?? []).filter(({ url }) => url !== null);
  return [...new Map(calls.map((call) => [`${call.name} ${Object.keys(call.params)}`, call])).values()];
}

export function recordedCallMaker(table) {
  const calls = recordedCalls(table);
  const renew = (value) => (typeof value === 'string' ? fresh(value) : value);
  return () => {
    const index = below(calls.length);
    const { name, params, currentApp } = calls[index];
    const copy = Array.isArray(params)
      ? params.map(renew)
      : Object.fromEntries(Object.entries(params).map(([key, value]) => [key, renew(value)]));
    return { index, name, params: copy, options: currentApp === undefined ? undefined : { currentApp } };
  };
}
