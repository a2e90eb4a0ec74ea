import type { RouteInfo } from '@urlconf/core';
import type { Loaded } from '../load';
import { asJson, colors, columns, type Outcome } from '../output';

type Route = RouteInfo & { readonly file?: string; readonly line?: number };

export function routes({ urls, engine }: Loaded, options: { tree?: boolean; json?: boolean }): Outcome {
  const all = urls.routes().map((route, index): Route => ({ ...route, ...engine.table.endpoints[index].entry.place }));
  if (options.json) return { text: asJson(all) };
  const rows = options.tree ? treeRows(all) : all.map((route) => row(route.pattern, route));
  const paints = [String, colors.cyan, colors.yellow, colors.dim, colors.dim];
  return { text: columns([['PATTERN', 'NAME', 'METHODS', 'VIEW', 'WRITTEN AT'], ...rows], paints) };
}

const shown = (pattern: string): string => pattern || "''";

const row = (pattern: string, { name, methods, view, query, file, line }: Route): string[] => [
  shown(pattern) + (query ? ` ?${query.map((key) => key.name).join('&')}` : ''),
  name ?? '',
  methods?.join(',') ?? '*',
  view,
  file === undefined ? '' : `${file}:${line}`,
];

/** Each include gets a line where the chain first differs from the route before. */
function treeRows(all: readonly Route[]): string[][] {
  return all.flatMap((route, index) => {
    const includes = route.chain.slice(0, -1);
    const before = index > 0 ? all[index - 1].chain.slice(0, -1) : [];
    const firstNew = includes.findIndex((text, depth) => text !== before[depth]);
    const lines = route.chain.map((text, depth) => '  '.repeat(depth) + shown(text));
    const headings = firstNew < 0 ? [] : lines.slice(firstNew, -1);
    return [...headings.map((line) => [line, '', '', '', '']), row(lines[lines.length - 1], route)];
  });
}
