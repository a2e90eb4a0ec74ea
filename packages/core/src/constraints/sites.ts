// What a chain of constraints asks of the host and the scheme.
import type { Constraint } from './constraint';
import { HostChoice, HostConstraint, limitsHost, takesDomain } from './host';
import type { PathConstraint } from './path';
import { SchemeConstraint } from './scheme';

/** The hosts that a constraint takes, if it is about hosts. */
export const hostsOf = (constraint: Constraint): readonly HostConstraint[] =>
  constraint instanceof HostChoice ? constraint.hosts : constraint instanceof HostConstraint ? [constraint] : [];

export const limitsSite = (constraint: Constraint): boolean =>
  constraint instanceof SchemeConstraint || limitsHost(constraint);

/** Text that is equal for two chains if they ask for the same hosts and schemes. */
export const describeSite = (constraints: readonly Constraint[]): string =>
  [...new Set(constraints.filter(limitsSite).map((constraint) => constraint.describe()))].sort().join(' ');

/**
 * The chain once for each host that it can be on, in written order. A list of fixed names that stands alone is left
 * as it is, since the route is the same on them all.
 */
export function oneForEachHost(constraints: readonly Constraint[]): (readonly Constraint[])[] {
  const choice = constraints.find((constraint) => constraint instanceof HostChoice);
  const others = constraints.filter(limitsHost).filter((constraint) => constraint !== choice);
  if (!choice || (choice.fixedNames && others.length === 0)) return [constraints];
  const possible = choice
    .hostsFor(others.find((other) => other instanceof HostConstraint)?.fixedName)
    .filter((host) => others.every((other) => mayOverlap(other, host)));
  // A route that no request can reach is for check() to report. It is still reversed.
  return (possible.length > 0 ? possible : choice.hosts.slice(0, 1)).flatMap((host) =>
    oneForEachHost(constraints.map((each) => (each === choice ? host : each))),
  );
}

/** False only when it is certain that no request passes both. */
export function mayOverlap(limit: HostConstraint | HostChoice, host: HostConstraint): boolean {
  return (limit instanceof HostChoice ? limit.hostsFor(host.fixedName) : [limit]).some(
    (own) => !areDisjoint(own, host),
  );
}

/** True only when it is certain that no host fits both. */
function areDisjoint(a: HostConstraint, b: HostConstraint): boolean {
  if (a.port !== undefined && b.port !== undefined && a.port !== b.port) return true;
  const [shorter, longer] = a.labels.length <= b.labels.length ? [a, b] : [b, a];
  if (shorter.labels.length < longer.labels.length && shorter.domainAt < 0) return true;
  // Labels line up from each end, as far as the first domain.
  const differFrom = (index: number, step: number): boolean => {
    const [one, two] = [shorter.labels.at(index), longer.labels.at(index)];
    if (!one || !two || takesDomain(one.pattern) || takesDomain(two.pattern)) return false;
    return refusesText(one, two) || refusesText(two, one) || differFrom(index + step, step);
  };
  return differFrom(0, 1) || differFrom(-1, -1);
}

const refusesText = (label: PathConstraint, other: PathConstraint): boolean =>
  other.params.length === 0 && label.match(other.pattern.source.toLowerCase()) === null;

/** The names that a chain is limited to, if some constraint in it lists them all. */
export function fixedNamesOf(constraints: readonly Constraint[]): readonly string[] | undefined {
  for (const constraint of constraints)
    if (limitsHost(constraint) && constraint.fixedNames) return constraint.fixedNames;
  return undefined;
}
