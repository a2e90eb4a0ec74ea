import type { Draft } from '../constraints/constraint';
import { valuesOf } from '../constraints/path';
import { Refusal, type Values } from '../patterns/filler';
import {
  getOwn,
  isAbsent,
  isList,
  NO_PARAMS,
  sameValue,
  show,
  showAll,
  type Params,
  type ReverseParams,
} from '../values';
import type { Plan } from './plan';
import { spread } from './positions';

/** One call's arguments, as one route sees them. */
export interface Call {
  /** The name that a custom resolver is asked for. */
  readonly name: string;
  readonly params: ReverseParams;
  readonly defaults: Readonly<Params> | undefined;
  /** The route's extra kwargs, which keywords may repeat but not contradict. */
  readonly extras: Readonly<Params>;
}

/** Decides which value goes to which of a route's parameters, and builds its URL. */
export function bind(plan: Plan, call: Call): Draft | Refusal {
  const defaults = valuesFor(plan, call.defaults ?? NO_PARAMS);
  if (plan.resolver) return bindResolver(plan, call, defaults);
  const { params, extras } = call;
  if (isList(params) && params.length > 0) return bindPositions(plan, params, defaults);
  return bindKeywords(plan, isList(params) ? new Map() : valuesOf(params), defaults, extras);
}

const valuesFor = ({ keys }: Plan, source: Readonly<Params>): Values =>
  new Map(keys.map((key) => [key, getOwn(source, key)] as const).filter(([, value]) => !isAbsent(value)));

/** The first reading that works, or else the reason why the first did not. */
function buildFirst(plan: Plan, readings: readonly Values[]): Draft | Refusal | undefined {
  let refusal: Refusal | undefined;
  for (const values of readings) {
    const built = plan.build(values);
    if (!(built instanceof Refusal)) return built;
    refusal ??= built;
  }
  return refusal;
}

function bindKeywords(plan: Plan, given: Values, defaults: Values, extras: Readonly<Params>): Draft | Refusal {
  for (const [key, value] of given) {
    if (plan.keys.includes(key)) continue;
    if (!Object.hasOwn(extras, key)) {
      return new Refusal(`it has no parameter ${show(key)}; it takes ${showAll(plan.keys) || 'none'}`);
    }
    if (!sameValue(value, extras[key]))
      return new Refusal(`its ${key} is always ${show(extras[key])}, not ${show(value)}`);
  }
  const values = defaults.size > 0 ? new Map([...defaults, ...given]) : given;
  const fixed = valuesFor(plan, extras);
  if (fixed.size > 0) {
    // A value that the route supplies anyway is left out of the URL where that is possible, as in Django.
    const shortest = plan.build(new Map([...values].filter(([key, value]) => !sameValue(value, fixed.get(key)))));
    if (!(shortest instanceof Refusal)) return shortest;
  }
  const readings = [values];
  if (fixed.size > 0) readings.push(new Map([...fixed, ...values]));
  // A default may belong to another branch of the pattern than the given values do.
  if (values.size > given.size) readings.push(given);
  return buildFirst(plan, readings) as Draft | Refusal;
}

function bindPositions(plan: Plan, given: readonly unknown[], defaults: Values): Draft | Refusal {
  const present = given.filter((value) => !isAbsent(value));
  const readings = (filled: Values): Values[] => {
    const pair = (keys: readonly string[], values: readonly unknown[]): Values =>
      new Map([...filled, ...keys.map((key, i) => [key, values[i]] as const).filter(([, value]) => !isAbsent(value))]);
    const open = plan.keys.filter((key) => !filled.has(key));
    // One value for each group, absent or not, is what `match.args` holds.
    if (given.length === open.length) return [pair(open, given)];
    return spread(plan.positions, present, (key) => filled.has(key)).map((keys) => pair(keys, present));
  };
  const built = buildFirst(plan, readings(defaults));
  return built ?? new Refusal(`it cannot take ${given.length} by position; it takes ${showAll(plan.keys) || 'none'}`);
}

/** The include's own parameters come first, and the resolver gets the rest. */
function bindResolver(plan: Plan, { name, params, extras }: Call, defaults: Values): Draft | Refusal {
  const values = new Map(defaults);
  let rest: ReverseParams;
  if (isList(params)) {
    const open = plan.keys.filter((key) => !defaults.has(key));
    for (const [index, key] of open.entries()) if (!isAbsent(params[index])) values.set(key, params[index]);
    rest = params.slice(open.length);
  } else {
    for (const [key, value] of valuesFor(plan, params)) values.set(key, value);
    const isTaken = (key: string, value: unknown): boolean =>
      plan.keys.includes(key) || sameValue(value, getOwn(extras, key));
    rest = Object.fromEntries([...valuesOf(params)].filter(([key, value]) => !isTaken(key, value)));
  }
  const tail = plan.resolver?.reverse?.(name, rest);
  return typeof tail === 'string' ? plan.build(values, tail) : new Refusal('the resolver declined');
}
