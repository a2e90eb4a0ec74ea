// What a chain of constraints asks of the host and the scheme.
import type { Constraint } from './constraint';
import { HostChoice, HostConstraint } from './host';
import { SchemeConstraint } from './scheme';

/** The hosts that a constraint takes, if it is about hosts. */
export const hostsOf = (constraint: Constraint): readonly HostConstraint[] =>
  constraint instanceof HostChoice ? constraint.hosts : constraint instanceof HostConstraint ? [constraint] : [];

export const limitsSite = (constraint: Constraint): boolean =>
  constraint instanceof SchemeConstraint || hostsOf(constraint).length > 0;

/** Text that is equal for two chains if they ask for the same hosts and schemes. */
export const describeSite = (constraints: readonly Constraint[]): string =>
  [...new Set(constraints.filter(limitsSite).map((constraint) => constraint.describe()))].sort().join(' ');

/** The chain once for each host that it can be on, in written order, with no choice of hosts left in it. */
export function oneForEachHost(constraints: readonly Constraint[]): (readonly Constraint[])[] {
  const choice = constraints.find((constraint) => constraint instanceof HostChoice);
  if (!choice) return [constraints];
  const others = constraints.map(hostsOf).filter((hosts) => hosts.length > 0);
  const possible = choice.hosts.filter((host) => !others.some((hosts) => hosts.every((other) => other.excludes(host))));
  // A route that no request can reach is for check() to report. It is still reversed.
  return (possible.length > 0 ? possible : choice.hosts.slice(0, 1)).flatMap((host) =>
    oneForEachHost(constraints.map((each) => (each === choice ? host : each))),
  );
}
