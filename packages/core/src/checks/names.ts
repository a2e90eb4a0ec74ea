// Checks on names and namespaces that are used more than once.
import { describeChain } from '../constraints/describe';
import { MethodConstraint } from '../constraints/method';
import { withHostLabels } from '../constraints/parameters';
import { PathConstraint } from '../constraints/path';
import { describeSite } from '../constraints/sites';
import { capturesIn, END, type Parts } from '../syntax/model';
import type { Endpoint } from '../table/endpoint';
import type { Level } from '../table/level';
import { appendTo, isList, isPlainObject, remember, sameValue } from '../values';
import { comparable, covers } from './covers';
import { subjectOf, type Finding } from './finding';

/** A route is compared with this many of the last routes of its name, and with any whose parameters are its own. */
const MOST_SUSPECTS = 16;
const DEEPEST_FINGERPRINT = 4;

/** Levels that `reverse` looks through together: in one namespace, language and tenancy, with the same `name`. */
function groupRivals<L extends Level>(levels: readonly L[], nameOf: (level: L) => string | undefined): L[][] {
  const numbers = new Map<unknown, number>();
  const numberOf = (value: unknown): number => remember(numbers, value, () => numbers.size);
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
        ...subjectOf(level),
        message: `The namespace '${level.instance?.namespace}' already belongs to '${describeChain(first.constraints)}', so reverse goes there.`,
        cure: 'Give each include a namespace of its own.',
      };
    });
  });
}

export function checkRouteNames(endpoints: readonly Endpoint[]): Finding[] {
  return groupRivals(endpoints, (endpoint) => endpoint.qualifiedName).flatMap((group) => {
    const pools = new Map<string, Map<string, Namesake[]>>();
    const findings: Finding[] = [];
    // From the last to the first, so that a pool holds only later routes.
    for (const own of group.map(describeNamesake).reverse()) {
      const { endpoint, kind, shape, url } = own;
      const site = describeSite(endpoint.constraints);
      const winner = ['', site]
        .flatMap((each) => suspectsIn(pools.get(`${each} ${kind}`), shape))
        .find((later) => alwaysWins(later, own));
      if (winner) findings.push(ambiguous(endpoint, winner.endpoint));
      const alike = remember(
        remember(pools, `${site} ${kind}`, () => new Map<string, Namesake[]>()),
        shape,
        () => [],
      );
      // Of two routes with different URLs, one is sure to differ from any third.
      if (alike.length < 2 && alike[0]?.url !== url) alike.push(own);
    }
    return findings.reverse();
  });
}

const ambiguous = (endpoint: Endpoint, winner: Endpoint): Finding => ({
  id: 'ambiguous-name',
  ...subjectOf(endpoint),
  message: `'${endpoint.qualifiedName}' always reverses to the later '${describeChain(winner.constraints)}', which takes the same parameters.`,
  cure: 'Rename one, or tell them apart with kwargs.',
});

/** One of the routes that share a name. */
interface Namesake {
  readonly endpoint: Endpoint;
  /** Without its methods: one URL with a route for each method is one URL, whichever is picked. */
  readonly url: string;
  readonly parameters: ReadonlyMap<string, Parts | undefined>;
  /** Equal for routes with the same keys and extra kwargs. Only those can take each other's calls. */
  readonly kind: string;
  /** Equal for routes whose parameters match the same texts. */
  readonly shape: string;
}

function describeNamesake(endpoint: Endpoint): Namesake {
  const parameters = parametersOf(endpoint);
  const keys = [...parameters.keys()].sort();
  return {
    endpoint,
    url: describeChain(endpoint.constraints.filter((c) => !(c instanceof MethodConstraint))),
    parameters,
    kind: `${keys.join()} ${fingerprintOf(endpoint.extraKwargs)}`,
    shape: JSON.stringify(keys.map((key) => parameters.get(key))),
  };
}

const objectNumbers = new WeakMap<object, number>();
let objectsNumbered = 0;

/** Equal for values that `sameValue` takes as equal. */
function fingerprintOf(value: unknown, depth = 0): string {
  if (Object(value) !== value) return `${typeof value} ${String(value)}`;
  if (!isList(value) && !isPlainObject(value))
    return `#${remember(objectNumbers, value as object, () => objectsNumbered++)}`;
  const entries = depth < DEEPEST_FINGERPRINT ? Object.entries(value) : [];
  return `{${entries
    .map(([key, each]) => `${key}:${fingerprintOf(each, depth + 1)}`)
    .sort()
    .join()}}`;
}

function suspectsIn(pool: ReadonlyMap<string, Namesake[]> | undefined, shape: string): Namesake[] {
  const suspects: Namesake[] = [];
  for (const alike of pool?.values() ?? []) if (suspects.push(...alike) >= MOST_SUSPECTS) break;
  return [...suspects, ...(pool?.get(shape) ?? [])];
}

function alwaysWins(later: Namesake, earlier: Namesake): boolean {
  if (later.url === earlier.url || !sameValue(later.endpoint.extraKwargs, earlier.endpoint.extraKwargs)) return false;
  return [...earlier.parameters].every(([key, parts]) => {
    const rival = later.parameters.get(key);
    return parts && rival && covers([...rival, END], [...parts, END]);
  });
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
