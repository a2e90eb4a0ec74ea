// Checks on hosts and schemes that cannot match as they were meant to.
import type { Constraint } from '../constraints/constraint';
import { limitsHost } from '../constraints/host';
import { SchemeConstraint } from '../constraints/scheme';
import { hostsOf, limitsSite, mayOverlap } from '../constraints/sites';
import { isBuiltin } from '../syntax/builtin-converters';
import type { Level } from '../table/level';
import type { Remark } from './finding';

export function* checkHosts({ own, constraints }: Level): Generator<Remark> {
  for (const constraint of own.filter(limitsSite)) {
    const rival = constraints.slice(0, constraints.indexOf(constraint)).find((other) => conflict(other, constraint));
    if (rival) {
      yield [
        'conflicting-hosts',
        `No request can pass both ${rival.describe()} and ${constraint.describe()}.`,
        constraint instanceof SchemeConstraint
          ? 'Remove one.'
          : "For either host, write host(['a.example', 'b.example']).",
      ];
    }
    const parameters = hostsOf(constraint).flatMap(({ labels }) => labels.flatMap(({ pattern }) => pattern.parameters));
    for (const { name, converter } of parameters) {
      if (converter?.name !== 'path' || !isBuiltin(converter)) continue;
      yield [
        'path-in-host',
        `In a host, <path:${name}> takes only one label.`,
        `Write <domain:${name}> to take several.`,
      ];
    }
  }
}

function conflict(one: Constraint, other: Constraint): boolean {
  if (one instanceof SchemeConstraint && other instanceof SchemeConstraint) return one.name !== other.name;
  return limitsHost(one) && limitsHost(other) && !hostsOf(other).some((host) => mayOverlap(one, host));
}
