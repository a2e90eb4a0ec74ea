import type { RouteIndex } from '../resolve/radix/route-index';
import type { Table } from '../table/compile';
import { everyLevel, type Level } from '../table/level';
import type { Finding } from './finding';
import { checkNamespaces, checkRouteNames } from './names';
import { checkSpelling } from './spelling';
import { checkReachable } from './unreachable';

export function checkTable({ roots, endpoints }: Table, index: RouteIndex): Finding[] {
  const levels = everyLevel(roots);
  // A list that is included many times has each slip of the pen reported once.
  const seen = new Map<Level['entry'], Set<string>>();
  const slips = levels.flatMap((level) => {
    const reported = seen.get(level.entry) ?? new Set();
    seen.set(level.entry, reported);
    return checkSpelling(level).filter(({ message }) => !reported.has(message) && reported.add(message));
  });
  return [
    ...slips,
    ...endpoints.flatMap((endpoint) => checkReachable(endpoint, index)),
    ...checkNamespaces(levels),
    ...checkRouteNames(endpoints),
  ];
}
