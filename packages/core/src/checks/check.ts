import { describeChain } from '../constraints/describe';
import type { RouteIndex } from '../resolve/radix/route-index';
import type { CandidateFinder } from '../reverse/candidates';
import type { Table } from '../table/compile';
import type { Handlers } from '../table/handlers';
import { everyLevel, type Level } from '../table/level';
import type { Finding, Remark } from './finding';
import { checkHosts } from './hosts';
import { checkNamespaces, checkRouteNames } from './names';
import { checkSyntax } from './syntax';
import { asUnreachable, findShadowed } from './unreachable';
import { checkHandlers, checkViews } from './views';

const about = (route: string, [id, message, cure]: Remark): Finding => ({ id, route, message, cure });

/** `handlers` are those of the root. */
export function checkTable(
  { roots, endpoints }: Table,
  index: RouteIndex,
  finder: CandidateFinder,
  handlers: Handlers,
): Finding[] {
  const levels = everyLevel(roots);
  // A list that is included many times has each slip of the pen reported once.
  const seen = new Map<Level['entry'], Set<string>>();
  const slips = levels.flatMap((level) => {
    const reported = seen.get(level.entry) ?? new Set();
    seen.set(level.entry, reported);
    return [...checkSyntax(level), ...checkHosts(level), ...checkViews(level, finder)]
      .filter(([, message]) => !reported.has(message) && reported.add(message))
      .map((remark) => about(describeChain(level.constraints), remark));
  });
  return [
    ...Array.from(checkHandlers(handlers), (remark) => about('', remark)),
    ...slips,
    ...findShadowed(endpoints, index).map(asUnreachable),
    ...checkNamespaces(levels),
    ...checkRouteNames(endpoints),
  ];
}
