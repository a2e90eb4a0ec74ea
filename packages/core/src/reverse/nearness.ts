// Of several routes with one name, those of the request's own tenancy come first, then its host, then its scheme.
import { HostConstraint } from '../constraints/host';
import { SchemeConstraint } from '../constraints/scheme';
import { fixedNamesOf, limitsSite } from '../constraints/sites';
import { appendTo } from '../values';
import { writeHost, type ReverseContext } from './context';
import type { Plan } from './plan';

const [OTHER_SCHEME, OTHER_HOST, OTHER_TENANCY] = [1, 2, 4];

function distanceOf(plan: Plan, { tenancy, site }: ReverseContext): number {
  let distance = tenancy === undefined || plan.tenancy === tenancy ? 0 : OTHER_TENANCY;
  for (const piece of site ? plan.pieces : []) {
    if (piece instanceof SchemeConstraint && piece.name !== site?.scheme) distance |= OTHER_SCHEME;
    if (site && piece instanceof HostConstraint && !piece.match('', { host: writeHost(site), scheme: site.scheme }))
      distance |= OTHER_HOST;
  }
  return distance;
}

export function nearestFirst(plans: readonly Plan[], context: ReverseContext): readonly Plan[] {
  if (plans.length < 2) return plans;
  const ranked = plans.map((plan) => ({ plan, distance: distanceOf(plan, context) }));
  return ranked.sort((a, b) => a.distance - b.distance).map(({ plan }) => plan);
}

/** Returns what gives the start of `nearestFirst(plans)`, without looking at the plans of a thousand other hosts. */
export function nearestOf(plans: readonly Plan[]): (context: ReverseContext) => readonly Plan[] {
  if (
    plans.length < 2 ||
    plans.every(({ constraints, tenancy }) => !constraints.some(limitsSite) && tenancy === plans[0].tenancy)
  )
    return () => plans;
  const byHost = new Map<string, Plan[]>();
  const anywhere: Plan[] = [];
  for (const plan of plans) {
    const [name] = fixedNamesOf(plan.constraints) ?? [undefined];
    if (name !== undefined && !byHost.has(name)) byHost.set(name, [...anywhere]);
    if (name !== undefined) appendTo(byHost, name, plan);
    else for (const list of [anywhere, ...byHost.values()]) list.push(plan);
  }
  return (context) => {
    const { site, tenancy } = context;
    if (!site && tenancy === undefined) return plans;
    const here = (site ? (byHost.get(site.name) ?? anywhere) : plans).filter((plan) => distanceOf(plan, context) === 0);
    return here.length > 0 ? here : nearestFirst(plans, context);
  };
}
