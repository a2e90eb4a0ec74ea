import { Condition, type Constraint } from './constraint';
import { UnprefixedConstraint } from './locale';
import { PathConstraint } from './path';

/** The path patterns of a chain joined as Django joins them, which is what `match.route` holds. */
export function routeOf(constraints: readonly Constraint[]): string {
  return constraints.reduce((route, constraint) => {
    if (constraint instanceof Condition) return route;
    const text = constraint.describe();
    if (constraint instanceof PathConstraint) return route + (route === '' ? text : text.replace(/^\^/, ''));
    return route + text;
  }, '');
}

/** A whole chain on one line: `host(api.example.org) users/<int:id>/`. */
export function describeChain(constraints: readonly Constraint[]): string {
  const conditions = constraints.filter((c) => c instanceof Condition && !(c instanceof UnprefixedConstraint));
  const words = [...conditions.map((condition) => condition.describe()), routeOf(constraints)];
  return words.filter((word) => word !== '').join(' ');
}
