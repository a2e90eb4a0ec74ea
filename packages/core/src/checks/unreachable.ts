import { Condition, type Constraint } from '../constraints/constraint';
import { describeChain } from '../constraints/describe';
import { MethodConstraint } from '../constraints/method';
import { PathConstraint } from '../constraints/path';
import { fixedNamesOf, hostsOf } from '../constraints/sites';
import type { RouteIndex } from '../resolve/radix/route-index';
import { shapeOf } from '../resolve/radix/shape';
import { END, sequencesIn, type Parts } from '../syntax/model';
import type { Endpoint } from '../table/endpoint';
import { ANYTHING, comparable, covers } from './covers';
import type { Finding } from './finding';

/** Reports a route only where it can prove that one earlier route takes all its paths. */
export function checkReachable(endpoint: Endpoint, index: RouteIndex): Finding[] {
  const paths = endpoint.constraints.filter((constraint) => constraint instanceof PathConstraint);
  // Whatever takes all of its paths takes this one, so the index can name the suspects.
  const sample = `/${paths.map(({ pattern }) => sampleOf(pattern.parts)).join('')}`;
  const earlier = index
    .candidates(sample, fixedNamesOf(endpoint.constraints)?.[0])
    .find((other) => other.order < endpoint.order && shadows(other, endpoint));
  if (!earlier) return [];
  return [
    {
      id: 'unreachable-route',
      route: describeChain(endpoint.constraints),
      message: `The earlier route '${describeChain(earlier.constraints)}' takes every path that this one would.`,
      cure: 'Move it before that route, narrow that route, or remove one of them.',
    },
  ];
}

function sampleOf(parts: Parts): string {
  const samples = parts.map((part) => {
    if (part.kind === 'text') return part.text;
    if (part.kind === 'set') return part.sample;
    if (part.kind === 'look') return '';
    return sampleOf(sequencesIn(part)[0] ?? []).repeat(part.kind === 'repeat' ? Math.min(part.min, 100) : 1);
  });
  return samples.join('');
}

function shadows(earlier: Endpoint, later: Endpoint): boolean {
  // Two languages may well spell a route alike.
  if (earlier.resolver || (earlier.entry === later.entry && earlier.language !== later.language)) return false;
  const [first, second] = [earlier.chain, later.chain];
  const shared = first.findIndex((level, depth) => level !== second[depth]);
  const [wide, narrow] = [first, second].map((chain) => chain.slice(shared).flatMap(({ own }) => own));

  if (!wide.every((c) => !(c instanceof Condition) || later.constraints.some((other) => implies(other, c))))
    return false;
  const [widePaths, narrowPaths] = [wide, narrow].map((list) => list.filter((c) => !(c instanceof Condition)));
  if (!widePaths.every(isReadable) || !narrowPaths.every(isReadable)) return false;
  if (narrowPaths.some(({ pattern }) => !pattern.anchored && pattern.parts.length > 0)) return false;
  // An include's prefix never backtracks for the routes inside it, so only a prefix that has no need to will do.
  if (!widePaths.slice(0, -1).every(isSettled)) return false;
  return covers(partsOf(widePaths, earlier, []), partsOf(narrowPaths, later, [ANYTHING, END]));
}

function implies(narrow: Constraint, wide: Constraint): boolean {
  if (narrow instanceof MethodConstraint && wide instanceof MethodConstraint) {
    return narrow.allowed.every((name) => wide.allowed.includes(name));
  }
  const [hosts, wider] = [hostsOf(narrow), hostsOf(wide)];
  if (hosts.length > 0) return hosts.every(({ source }) => wider.some((host) => host.source === source));
  return narrow instanceof Condition && narrow.describe() === wide.describe();
}

const isReadable = (constraint: Constraint): constraint is PathConstraint =>
  constraint instanceof PathConstraint && !constraint.pattern.approximate;

function isSettled(prefix: PathConstraint): boolean {
  const { captures, steps } = shapeOf([prefix], true);
  return captures?.every(({ parts }) => !parts) === true && typeof (steps.at(-1) ?? '') === 'string';
}

function partsOf(paths: readonly PathConstraint[], endpoint: Endpoint, openEnding: Parts): Parts {
  const parts = paths.flatMap(({ pattern }) => comparable(pattern));
  if (parts.at(-1)?.kind === 'end') return parts;
  return [...parts, ...(endpoint.isOpen || paths.at(-1)?.takesRest ? openEnding : [END])];
}
