// What a chain of constraints asks of the host and the scheme.
import type { Constraint } from './constraint';
import { HostChoice, HostConstraint, takesDomain } from './host';
import type { PathConstraint } from './path';
import { SchemeConstraint } from './scheme';

/** The hosts that a constraint takes, if it is about hosts. */
export const hostsOf = (constraint: Constraint): readonly HostConstraint[] =>
  constraint instanceof HostChoice ? constraint.hosts : constraint instanceof HostConstraint ? [constraint] : [];

export const limitsSite = (constraint: Constraint): boolean =>
  constraint instanceof SchemeConstraint || constraint instanceof HostConstraint || constraint instanceof HostChoice;

/** Text that is equal for two chains if they ask for the same hosts and schemes. */
export const describeSite = (constraints: readonly Constraint[]): string =>
  [...new Set(constraints.filter(limitsSite).map((constraint) => constraint.describe()))].sort().join(' ');

/** The chain once for each host that it can be on, in written order, with no choice of hosts left in it. */
export function oneForEachHost(constraints: readonly Constraint[]): (readonly Constraint[])[] {
  const choice = constraints.find((constraint) => constraint instanceof HostChoice);
  if (!choice) return [constraints];
  const others = constraints.map(hostsOf).filter((hosts) => hosts.length > 0);
  const possible = choice.hosts.filter(
    (host) => !others.some((hosts) => hosts.every((other) => areDisjoint(other, host))),
  );
  // A route that no request can reach is for check() to report. It is still reversed.
  return (possible.length > 0 ? possible : choice.hosts.slice(0, 1)).flatMap((host) =>
    oneForEachHost(constraints.map((each) => (each === choice ? host : each))),
  );
}

/** True only when it is certain that no host fits both. */
export function areDisjoint(a: HostConstraint, b: HostConstraint): boolean {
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
export function fixedNamesOf(constraints: readonly Constraint[]): string[] | undefined {
  const hosts = constraints.map(hostsOf).find((list) => list.length > 0 && list.every(({ fixedName }) => fixedName));
  return hosts && [...new Set(hosts.map(({ fixedName }) => fixedName as string))];
}
