// For most routes, what the tree has found is enough to make the match, with no pattern or constraint run again.
import { Condition } from '../../constraints/constraint';
import { HostConstraint } from '../../constraints/host';
import { fixedNamesOf, hostsOf } from '../../constraints/sites';
import type { Endpoint } from '../../table/endpoint';
import { NO_PARAMS } from '../../values';
import { hostRegexOf } from './host-regex';
import type { Field } from './match-reader';
import { shapeOf } from './shape';
import type { Traits } from './traits';

/** Where each of a route's kwargs comes from. Undefined for a route that takes its real patterns and constraints to match. */
export function fieldsOf(endpoint: Endpoint, traits: Traits): { fields: Field[]; hostRegex?: RegExp } | undefined {
  const { constraints, isOpen } = endpoint;
  const { captures } = shapeOf(constraints, isOpen);
  const conditions = constraints.filter((constraint) => constraint instanceof Condition && !traits.settles(constraint));
  const [condition] = conditions;
  // The tree that a route on fixed hosts stands in has already settled their names.
  const isSettled =
    !condition || (fixedNamesOf(conditions) && hostsOf(condition).every(({ port }) => port === undefined));
  const host = !isSettled && condition instanceof HostConstraint ? hostRegexOf(condition) : undefined;
  if (
    !captures ||
    isOpen ||
    Object.getOwnPropertySymbols(endpoint.extraKwargs).length > 0 ||
    conditions.length > 1 ||
    !(isSettled || host) ||
    new Set(constraints).size < constraints.length
  )
    return undefined;

  const fields: Field[] = [];
  for (const { own, entry } of endpoint.chain) {
    for (const constraint of own) {
      for (const [index, { name, converter }] of (constraint === condition ? (host?.parameters ?? []) : []).entries())
        fields.push({ name, group: index + 1, toValue: converter?.toValue });
      for (const [run, { constraint: owner, parameter, parts }] of captures.entries())
        if (owner === constraint && (parameter || parts))
          fields.push({ name: parameter?.name, run, parts, toValue: parameter?.converter?.toValue });
    }
    for (const name of Object.keys(entry.kwargs ?? NO_PARAMS)) fields.push({ name, isExtra: true });
  }
  return { fields, hostRegex: host?.regex };
}
