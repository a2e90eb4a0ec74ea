import type { Parameter, Pattern } from '../syntax/model';
import type { Constraint } from './constraint';
import { PathConstraint } from './path';
import { hostsOf } from './sites';

/** A chain with the labels of each host in that host's place. A choice of hosts captures what its first does. */
export const withHostLabels = (constraints: readonly Constraint[]): Constraint[] =>
  constraints.flatMap((constraint) => hostsOf(constraint).at(0)?.labels ?? constraint);

/** The patterns of a chain's paths and hosts. */
export const patternsOf = (constraints: readonly Constraint[]): Pattern[] =>
  withHostLabels(constraints).flatMap((constraint) =>
    constraint instanceof PathConstraint ? [constraint.pattern] : [],
  );

export const parametersOf = (constraints: readonly Constraint[]): Parameter[] =>
  patternsOf(constraints).flatMap(({ parameters }) => parameters);
