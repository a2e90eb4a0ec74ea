// Seeded, so that every contender meets the same inputs in the same order.
import { simpleRoutes } from './tables.mjs';

let state = 2005;
const below = (limit) => (state = (state * 48271) % 2147483647) % limit;
const pick = (list) => list[below(list.length)];

const WORDS = ['octo', 'north-wind', 'a', 'long_user_name', 'v2'];
const value = () => (below(3) === 0 ? String(below(1e6)) : pick(WORDS) + below(1000));

/** A flat string that has never been hashed, like the one that an HTTP parser hands over. */
const fresh = (text) => Buffer.from(text).toString();

export function pathMaker(table, { miss = false } = {}) {
  const routes = simpleRoutes(table);
  const recorded = (table.resolve ?? []).filter(({ match }) => match).map(({ path }) => path);
  if (!routes && recorded.length === 0) throw new Error('a table with regexes or converters needs resolve cases');
  const hit = routes
    ? () => pick(routes).pattern.replace(/:\w+/g, value)
    : () => pick(recorded).replace(/(?<=\/)\d+(?=\/)/g, (digits) => digits.replace(/\d/g, () => below(10)));
  return () => fresh(miss ? `${hit()}/no/such/page` : hit());
}

/** Names are literals in a real program, so they are not made anew. */
export function callMaker(table) {
  const routes = simpleRoutes(table).map(({ name, pattern }) => ({ name, keys: pattern.match(/(?<=:)\w+/g) ?? [] }));
  return () => {
    const { name, keys } = pick(routes);
    return { name, params: Object.fromEntries(keys.map((key) => [key, fresh(value())])) };
  };
}
