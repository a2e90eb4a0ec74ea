// Checks on names and namespaces that are used more than once.
import { describeChain } from '../constraints/describe';
import { MethodConstraint } from '../constraints/method';
import { withHostLabels } from '../constraints/parameters';
import { PathConstraint } from '../constraints/path';
import { describeSite } from '../constraints/sites';
import { capturesIn, END, type Parts } from '../syntax/model';
import type { Endpoint } from '../table/endpoint';
import type { Level } from '../table/level';
import { appendTo, sameValue } from '../values';
import { comparable, covers } from './covers';
import type { Finding } from './finding';

/** Levels that `reverse` looks through together: in one namespace, language and tenancy, with the same `name`. */
function groupRivals<L extends Level>(levels: readonly L[], nameOf: (level: L) => string | undefined): L[][] {
  const numbers = new Map<unknown, number>();
  const numberOf = (value: unknown): number => numbers.get(value) ?? numbers.set(value, numbers.size).size - 1;
  const groups = new Map<string, L[]>();
  for (const level of levels) {
    const namespace = level.parent?.chain.findLast(({ instance }) => instance);
    const key = [numberOf(namespace), numberOf(level.tenancy), level.language, nameOf(level)];
    if (key[3] !== undefined) appendTo(groups, JSON.stringify(key), level);
  }
  return [...groups.values()].filter((group) => group.length > 1);
}

/** Splits rivals by the hosts and schemes that they are on, since a link stays on the request's own. */
function bySite<L extends Level>(group: readonly L[]): Map<string, L[]> {
  const sites = new Map<string, L[]>();
  for (const level of group) appendTo(sites, describeSite(level.constraints), level);
  return sites;
}

export function checkNamespaces(levels: readonly Level[]): Finding[] {
  return groupRivals(levels, ({ instance }) => instance?.namespace).flatMap((group) => {
    const sites = bySite(group);
    return group.flatMap((level) => {
      const isSameApp = level.instance?.appName === group[0].instance?.appName;
      const [first] = (isSameApp && sites.get(describeSite(level.constraints))) || group;
      if (first === level) return [];
      return {
        id: 'duplicate-namespace',
        route: describeChain(level.constraints),
        message: `The namespace '${level.instance?.namespace}' already belongs to '${describeChain(first.constraints)}', so reverse goes there.`,
        cure: 'Give each include a namespace of its own.',
      };
    });
  });
}

export function checkRouteNames(endpoints: readonly Endpoint[]): Finding[] {
  return groupRivals(endpoints, (endpoint) => endpoint.qualifiedName).flatMap((group) => {
    const sites = bySite(group);
    return group.flatMap((endpoint) => {
      const rivals = [describeSite(endpoint.constraints), ''].flatMap((site) => sites.get(site) ?? []);
      const winner = rivals.findLast((later) => later.order > endpoint.order && alwaysWins(later, endpoint));
      if (!winner) return [];
      return {
        id: 'ambiguous-name',
        route: describeChain(endpoint.constraints),
        message: `'${endpoint.qualifiedName}' always reverses to the later '${describeChain(winner.constraints)}', which takes the same parameters.`,
        cure: 'Rename one, or tell them apart with kwargs.',
      };
    });
  });
}

function alwaysWins(later: Endpoint, earlier: Endpoint): boolean {
  // One URL with a route for each method is one URL, whichever is picked.
  const [url, otherUrl] = [later, earlier].map((route) =>
    describeChain(route.constraints.filter((c) => !(c instanceof MethodConstraint))),
  );
  if (url === otherUrl || !sameValue(later.extraKwargs, earlier.extraKwargs)) return false;
  const [wide, narrow] = [parametersOf(later), parametersOf(earlier)];
  return (
    wide.size === narrow.size &&
    [...narrow].every(([key, parts]) => {
      const rival = wide.get(key);
      return parts && rival && covers([...rival, END], [...parts, END]);
    })
  );
}

/** What each parameter matches, where that can be seen. */
function parametersOf({ constraints }: Endpoint): Map<string, Parts | undefined> {
  const parameters = new Map<string, Parts | undefined>();
  for (const constraint of withHostLabels(constraints)) {
    for (const name of constraint.params ?? []) parameters.set(name, undefined);
    if (!(constraint instanceof PathConstraint)) continue;
    const { pattern } = constraint;
    for (const capture of capturesIn(pattern.parts)) {
      const key = pattern.parameters[capture.index].name ?? `_${parameters.size}`;
      parameters.set(key, comparable({ ...pattern, parts: [capture] }));
    }
  }
  return parameters;
}
