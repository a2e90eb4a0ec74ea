import type { Parameter, Pattern } from '../syntax/model';
import type { Constraint } from './constraint';
import { PathConstraint } from './path';
import { hostsOf } from './sites';

/** The patterns of a chain's paths and hosts. */
export const patternsOf = (constraints: readonly Constraint[]): Pattern[] =>
  constraints
    .flatMap((constraint) => hostsOf(constraint).at(0)?.labels ?? constraint)
    .flatMap((constraint) => (constraint instanceof PathConstraint ? [constraint.pattern] : []));

export const parametersOf = (constraints: readonly Constraint[]): Parameter[] =>
  patternsOf(constraints).flatMap(({ parameters }) => parameters);
