import { readFileSync } from 'node:fs';
import { regexTable, restTable } from './own-tables.mjs';

export const OWN_TABLES = { rest: restTable, regex: regexTable };

/** `source` is a file, or the name of one of the project's own tables. */
export function loadTable(source, prefixes = 0) {
  const table = OWN_TABLES[source] ?? JSON.parse(readFileSync(source, 'utf8').replace(/^\ufeff/, ''));
  if (!Array.isArray(table.urlpatterns)) throw new Error(`${source} has no urlpatterns`);
  if (prefixes === 0) return table;
  // Each prefix gets routes of its own, as the peers' do: sharing one list would flatter start-up and heap.
  const include = (n) => ({ path: `site${n}/`, include: table.urlpatterns, appName: `site${n}` });
  return { ...table, urlpatterns: Array.from({ length: prefixes }, (_, n) => include(n)) };
}

/** Each endpoint with the nodes that lead to it. */
export function chainsOf(nodes, above = []) {
  return nodes.flatMap((node) => (node.include ? chainsOf(node.include, [...above, node]) : [[...above, node]]));
}

/** The routes as `/users/:id`, or undefined if the table has any that the peers cannot express. */
export function simpleRoutes(table) {
  const routes = chainsOf(table.urlpatterns).map((chain) => ({
    pattern: `/${chain.map(({ path = '(regex)' }) => path).join('')}`.replace(
      /(?<=\/)<(?:str:)?(\w+)>(?=\/|$)/g,
      ':$1',
    ),
    name: [...chain.flatMap((node) => node.namespace ?? node.appName ?? []), chain.at(-1).name].join(':'),
  }));
  return routes.every(({ pattern }) => /^[\w/:.-]*$/.test(pattern)) ? routes : undefined;
}

export function buildPatterns(urlconf, table, view = () => {}) {
  for (const [name, regex] of Object.entries(table.converters ?? {})) {
    urlconf.registerConverter(name, { regex, toValue: (text) => text, toUrl: String });
  }
  const build = ({ path, rePath, include, appName, namespace, name, kwargs }) => {
    const target = include ? urlconf.include(include.map(build), { appName, namespace }) : view;
    return path === undefined
      ? urlconf.rePath(rePath, target, { name, kwargs })
      : urlconf.path(path, target, { name, kwargs });
  };
  return table.urlpatterns.map(build);
}
