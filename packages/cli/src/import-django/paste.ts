import { parametersOf, type Endpoint, type Engine } from '@urlconf/core/internal';
import type { BuiltTable, Origin } from './build';
import type { PortedRoute, PortedTable } from './port';
import { converterLines, routeLines } from './source';

interface Paste {
  /** A sentence, with a space before it. */
  readonly place: string;
  readonly lines: readonly string[];
}

/** The file may lack the constant for a list, so each is written where it is included. */
const inline = (route: PortedRoute): PortedRoute =>
  route.list ? { ...route, list: { ...route.list, name: undefined, routes: route.list.routes.map(inline) } } : route;

const titleOf = ({ kind, text }: PortedRoute): string => (kind === 'i18nPatterns' ? 'i18nPatterns()' : `'${text}'`);

/** Returns what gives the code for a missing route, or for the whole include if none of that is `present`. */
export function whereToPaste(
  { converters }: PortedTable,
  { engine, origins }: BuiltTable,
  present: ReadonlySet<Endpoint>,
  table: Engine,
  origin: string,
): (missing: Endpoint) => Paste {
  const entries = new Set([...present].flatMap(({ chain }) => chain.map(({ entry }) => entry)));
  const convertersOf = (endpoints: readonly Endpoint[]): unknown[] =>
    endpoints.flatMap(({ constraints }) => parametersOf(constraints).map(({ converter }) => converter?.name));
  const registered = new Set(convertersOf(table.table.endpoints));
  const pasted = new Set<PortedRoute>();

  return ({ chain }) => {
    const level = chain.find(({ entry }) => !entries.has(entry)) ?? chain[chain.length - 1];
    const { route, list } = origins.get(level.entry) as Origin;
    if (pasted.has(route)) return { place: '', lines: [] };
    pasted.add(route);

    const outer = level.parent && origins.get(level.parent.entry)?.route;
    const before = list.routes
      .slice(0, list.routes.indexOf(route))
      .findLast(({ kind }) => kind !== 'left out' && kind !== 'mount');
    const holder = list.name ?? `the list at ${outer ? titleOf(outer) : "''"}`;
    const used = convertersOf(engine.table.endpoints.filter((endpoint) => endpoint.chain.includes(level)));
    const needed = converters.filter(({ name }) => used.includes(name) && !registered.has(name));
    for (const { name } of needed) registered.add(name);
    return {
      place: ` Put this in ${holder}, ${before ? `after ${titleOf(before)}` : 'first'}${needed.length > 0 ? ', with its converter above the routes' : ''}:`,
      lines: [...needed.flatMap(converterLines), ...routeLines(inline(route), origin)],
    };
  };
}
