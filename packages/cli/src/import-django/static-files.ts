import { buildTable, endpointFor } from './build';
import type { PortedRoute, PortedTable } from './port';
import type { DjangoProject } from './project';

/** Django's middleware serves static files before any route. A catch-all would take them as soon as it was ported. */
export function withStaticFiles(table: PortedTable, { staticUrl, scriptName }: DjangoProject): PortedTable {
  const prefix = scriptName?.replace(/\/$/, '') ?? '';
  const local = staticUrl?.startsWith(`${prefix}/`) ? staticUrl.slice(prefix.length) : staticUrl;
  if (!local || !/^\/[^/<>][^<>]*\/$/.test(local)) return table;

  const { engine, origins } = buildTable(table);
  const starts = ['', ...engine.table.languages.map((language) => `/${language}`)].map((start) => start + local);
  const files = starts.flatMap((start) =>
    ['a.css', 'a.css/', 'a/b.css', 'a/b.css/', 'a', 'a/'].map((file) => start + file),
  );
  const takers = files.flatMap((file) => {
    const endpoint = endpointFor(engine, file);
    // A route that is written for these files is no catch-all.
    const isCatchAll = endpoint && !endpoint.destination.route.replace(/[\^\\]/g, '').startsWith(local.slice(1));
    return isCatchAll ? [origins.get(endpoint.chain[0].entry)?.route] : [];
  });
  const root = table.lists[table.lists.length - 1];
  const at = root.routes.findIndex((route) => takers.includes(route));
  if (at < 0) return table;
  const route: PortedRoute = { kind: 'mount', text: local.slice(1), options: {}, view: 'STATIC_URL', notes: [] };
  return { ...table, lists: table.lists.with(-1, { ...root, routes: root.routes.toSpliced(at, 0, route) }) };
}
