// What a route in the table owes to its twin in Django, besides its pattern and its name.
import { functionsFor, sameValue, show, type Endpoint } from '@urlconf/core/internal';
import type { BuiltTable } from './build';
import { isAmong, portedMethodsOf } from './endpoints';
import { demandsOf, demandsOn, describeGuard, guardsOn, satisfies } from './guards';
import { askCall } from './source';

export interface CompareOptions {
  readonly origin: string;
  /** The names of the team's own middleware that stands in for askDjango(). */
  readonly guard?: readonly string[];
  /** The routes that something outside the table guards. */
  readonly guarded?: readonly string[];
  /** The forwarded routes that Django's own table is not expected to have. */
  readonly extra?: readonly string[];
}

export function compareKwargs(theirs: Endpoint, ours: Endpoint, { origins }: BuiltTable): string | undefined {
  const leftOut = theirs.chain.flatMap(({ entry }) => {
    const { settingKwargs = [], otherKwargs = [] } = origins.get(entry)?.route.original ?? {};
    return [...settingKwargs, ...otherKwargs.map(([name]) => name)];
  });
  // A ported view may have kwargs of its own.
  const keys = Object.keys({ ...theirs.extraKwargs, ...(portedMethodsOf(ours).length === 0 && ours.extraKwargs) });
  const key = keys.find(
    (each) => !leftOut.includes(each) && !sameValue(theirs.extraKwargs[each], ours.extraKwargs[each]),
  );
  if (key === undefined) return undefined;
  if (!Object.hasOwn(theirs.extraKwargs, key)) return `has the kwarg '${key}' in the table, and not in Django.`;
  return `has the kwarg '${key}' as ${show(theirs.extraKwargs[key])} in Django, and not in the table.`;
}

export function compareGuards(
  theirs: Endpoint,
  ours: Endpoint,
  { origins }: BuiltTable,
  options: CompareOptions,
): string | undefined {
  const { guards: all = [], csrfExempt } = origins.get(theirs.entry)?.route.original ?? {};
  for (const method of isAmong(options.guarded, ours) ? [] : portedMethodsOf(ours)) {
    const wanted = guardsOn(all, method);
    const before = [...ours.destination.use, ...(functionsFor(ours.view, method) ?? [])];
    if (wanted.length === 0 || before.some(({ name }) => options.guard?.includes(name))) continue;
    const asked = before.slice(0, -1).flatMap((each) => demandsOn(each) ?? []);
    // The CSRF check is for unsafe methods alone.
    const demands = demandsOf(wanted, csrfExempt || ['GET', 'HEAD'].includes(method));
    if (satisfies(asked, demands)) continue;
    const call = askCall(options.origin, {
      ...demandsOf(wanted, csrfExempt),
      ...(wanted.some(({ isWhole }) => !isWhole) && { login: true }),
    });
    const lack = asked.length > 0 ? 'an askDjango that asks less' : 'no askDjango';
    return `is guarded by ${wanted.map(describeGuard).join(' and ')} in Django, and has ${lack} before its ported view. Put ${call} there, or name a guard of your own with --guard.`;
  }
  return undefined;
}
