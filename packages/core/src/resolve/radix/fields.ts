// For most routes, what the tree has found is enough to make the match, with no pattern or constraint run again.
import { Condition } from '../../constraints/constraint';
import { HostConstraint } from '../../constraints/host';
import { fixedNamesOf, hostsOf } from '../../constraints/sites';
import { CharSet } from '../../patterns/char-set';
import { escapeText } from '../../syntax/emit';
import { asRun, type Parameter } from '../../syntax/model';
import type { Endpoint } from '../../table/endpoint';
import { NO_PARAMS } from '../../values';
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

interface HostRegex {
  readonly regex: RegExp;
  /** One for each group. */
  readonly parameters: readonly Parameter[];
}

const LABEL_CHARACTERS = [...'-_0123456789abcdefghijklmnopqrstuvwxyz'];
const ANY_PORT = '(?::(?:\\d{1,4}|[1-5]\\d{4}))?';

const known = new WeakMap<HostConstraint, HostRegex | undefined>();

/** Matches the hosts that a pattern takes, as clients usually send them: in lower case, with no dot at the end. */
function hostRegexOf(host: HostConstraint): HostRegex | undefined {
  if (!known.has(host)) known.set(host, compile(host));
  return known.get(host);
}

function compile({ labels, port, domainAt }: HostConstraint): HostRegex | undefined {
  const sources: string[] = [];
  for (const [index, { pattern }] of labels.entries()) {
    // With one parameter in a label, there is only one way to split it.
    if (pattern.parameters.length > 1) return undefined;
    const pieces = pattern.parts.map((part) => {
      if (part.kind !== 'capture') return part.kind === 'text' ? escapeText(part.text) : '';
      const run = asRun(part.parts);
      const label = run && `[${LABEL_CHARACTERS.filter((char) => CharSet.of(run.set).step(char, 0) > 0).join('')}]+`;
      return label && (index === domainAt ? `(${label}(?:\\.${label})*)` : `(${label})`);
    });
    if (pieces.includes(undefined)) return undefined;
    sources.push(pieces.join(''));
  }
  const regex = new RegExp(`^${sources.join('\\.')}${port === undefined ? ANY_PORT : `:${port}`}$`);
  return { regex, parameters: labels.flatMap(({ pattern }) => pattern.parameters) };
}
