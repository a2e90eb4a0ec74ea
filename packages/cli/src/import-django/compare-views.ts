// What a route in the table owes to its twin in Django, besides its pattern and its name.
import { functionsFor, sameValue, show, USUAL_METHODS, type Endpoint } from '@urlconf/core/internal';
import type { BuiltTable } from './build';
import { isAmong, portedMethodsOf } from './endpoints';
import { demandsOn, describeGuard, guardsOn, satisfies, suggestionFor, type Demands } from './guards';
import type { DjangoGuard, DjangoProject, DjangoRoute } from './project';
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

/** Everything that runs for a method, with the view last. Undefined if the route does not take that method. */
export function stepsOf({ destination, view }: Endpoint, method: string): object[] | undefined {
  const own = functionsFor(view, method);
  return own && [...destination.use, ...own];
}

const askedIn = (steps: readonly object[] = []): Demands[] =>
  steps.slice(0, -1).flatMap((each) => demandsOn(each) ?? []);

export const askedOn = (ours: Endpoint): Demands[] =>
  (ours.methods ?? USUAL_METHODS).flatMap((method) => askedIn(stepsOf(ours, method)));

/** Where an include could not be carried over, one route takes all its paths. */
const GUARDS_OF_INCLUDE: DjangoGuard = { name: 'the guards of its views', needs: null, isExact: false, methods: null };

export function compareGuards(
  theirs: Endpoint,
  ours: Endpoint,
  { origins }: BuiltTable,
  options: CompareOptions,
): string | undefined {
  const original = origins.get(theirs.entry)?.route.original;
  const { guards = [GUARDS_OF_INCLUDE], csrfExempt, obstacles = {} } = original ?? {};
  const ported = isAmong(options.guarded, ours) ? [] : portedMethodsOf(ours);
  for (const method of ours.methods ?? USUAL_METHODS) {
    const steps = stepsOf(ours, method);
    const asked = askedIn(steps);
    if (asked.some(({ asView }) => asView) && method in obstacles) return `has asView, but ${obstacles[method]}`;
    if (!steps || !ported.includes(method)) continue;
    if (steps.some((step) => options.guard?.includes((step as { name: string }).name))) continue;

    const wanted = guardsOn(guards, method);
    const unmet = wanted.filter((guard) => !satisfies(asked, guard)).map(describeGuard);
    if (needsToken(original, ours, method) && asked.every(({ csrfExempt }) => csrfExempt))
      unmet.push(`the CSRF check on ${method}`);
    if (unmet.length === 0) continue;
    const lack = asked.length > 0 ? 'an askDjango that asks less' : 'no askDjango';
    return `is guarded by ${unmet.join(' and ')} in Django, and has ${lack} before its ported view. ${adviceOn(guards, method, csrfExempt, options.origin)}`;
  }
  return undefined;
}

/** The check keeps nobody from an open page that does for this method, on both sides, just what it does for GET. */
function needsToken(original: DjangoRoute | undefined, ours: Endpoint, method: string): boolean {
  if (!original?.csrfMethods || ['GET', 'HEAD', 'OPTIONS', 'TRACE'].includes(method)) return false;
  const isSingledOut = ours.methods !== undefined || stepsOf(ours, method)?.at(-1) !== stepsOf(ours, 'GET')?.at(-1);
  return isSingledOut || original.csrfMethods.includes(method) || guardsOn(original.guards ?? [], method).length > 0;
}

function adviceOn(
  guards: readonly DjangoGuard[],
  method: string,
  csrfExempt: boolean | undefined,
  origin: string,
): string {
  const onMethod = guardsOn(guards, method).map((guard) => ({ ...guard, methods: null }));
  const forAll = suggestionFor(guards, csrfExempt);
  const demands = forAll ?? suggestionFor(onMethod, csrfExempt);
  if (!demands) return "asView cannot run a check in the view's body, so port it, and name your guard with --guard.";
  const marker = demands.asView ? " and @ported on Django's view" : '';
  return `Put ${askCall(origin, demands)} there${forAll ? '' : ` for ${method}`}${marker}, or name a guard of your own with --guard.`;
}

/** What the project lacks for the table's askDjango() calls to work. */
export function compareSetUp({ visitor }: DjangoProject, asked: readonly Demands[]): string | undefined {
  if (asked.length === 0) return undefined;
  if (!visitor.hasRoute)
    return 'has askDjango, but Django has no route for it. Copy urlconf_visitor.py into the project, and put path("", include("urlconf_visitor")) first in urlpatterns.';
  if (visitor.isOld && asked.some(({ asView, staff }) => asView || staff))
    return "has asView or staff, but the project's urlconf_visitor.py is too old for them. Copy the file again from @urlconf/django.";
  return visitor.misplacement && asked.some(({ asView }) => asView)
    ? `cannot be served: ${visitor.misplacement}`
    : undefined;
}
