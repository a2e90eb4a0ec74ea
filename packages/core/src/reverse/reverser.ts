import { closestLanguage } from '../constraints/locale';
import { Refusal } from '../patterns/template';
import type { Scope } from '../table/scope';
import { isAbsent, isList, setOwn, show, showAll, type Params, type ReverseParams } from '../values';
import { bind } from './bind';
import { writeSite, type ReverseContext } from './context';
import { explainRefusals, explainUnknown, Failure } from './failure';
import type { ReverseOptions } from './options';
import { Plan, type Reversible } from './plan';
import { escapeSecondSlash, quotePath, writeFragment, writeQuery } from './quote';
import type { Shortcut } from './shortcut';

/** The routes that answer to one name or view, in the order to try them. */
export interface Candidates {
  readonly plans: readonly Plan[];
  /** What is left of the name for custom resolvers. */
  readonly name: string;
  /** The languages among them, and the plans to try for each. */
  readonly languages: readonly string[];
  readonly byLanguage: ReadonlyMap<string | undefined, readonly Plan[]>;
  /** Present when there is only one route to try. */
  readonly shortcut: Shortcut | undefined;
}

const NO_OPTIONS: ReverseOptions = {};

/** Finds the routes for a name, and the first of them that takes the parameters. */
export class Reverser {
  // All three hold only what the table has, whatever names are asked for.
  private readonly plans = new Map<Reversible, Plan>();
  private readonly byRoutes = new Map<readonly Reversible[], Candidates>();
  private readonly byTarget = new Map<unknown, Candidates>();

  constructor(
    private readonly root: Scope<Reversible>,
    private readonly languages: readonly string[],
    /** Finds a view by its dotted name. */
    private readonly findView?: (name: string) => unknown,
  ) {}

  reverse(
    target: unknown,
    params: ReverseParams,
    options: ReverseOptions | undefined,
    context: ReverseContext,
  ): string | Failure {
    const currentApp = options?.currentApp ?? context.currentApp;
    const appMatters = !!currentApp && typeof target === 'string' && target.includes(':');
    const candidates =
      (appMatters ? undefined : this.byTarget.get(target)) ?? this.lookUp(target, appMatters ? currentApp : undefined);
    if (candidates === undefined) return this.unknown(target, currentApp);

    // The usual call: no options, and one route that takes the values as they are.
    const path = options === undefined ? candidates.shortcut?.write(params, context.defaults) : undefined;
    if (path !== undefined) return context.prefix + path;
    return this.build(target, candidates, params, options ?? NO_OPTIONS, context);
  }

  /** `routes` are in written order. */
  candidatesFor(routes: readonly Reversible[], name = ''): Candidates {
    const plans = routes.toReversed().map((route) => this.planFor(route));
    const languages = [...new Set(plans.flatMap(({ language }) => language ?? []))];
    const byLanguage = new Map<string | undefined, Plan[]>();
    for (const wanted of [undefined, ...languages]) {
      const serves = ({ language, defaultLanguage }: Plan): boolean =>
        language === undefined || language === (wanted ?? defaultLanguage);
      byLanguage.set(wanted, plans.filter(serves));
    }
    return {
      plans,
      name,
      languages,
      byLanguage,
      shortcut: routes.length === 1 && languages.length === 0 ? plans[0].shortcut : undefined,
    };
  }

  planFor(route: Reversible): Plan {
    let plan = this.plans.get(route);
    if (!plan) this.plans.set(route, (plan = new Plan(route)));
    return plan;
  }

  build(
    target: unknown,
    candidates: Candidates,
    params: ReverseParams,
    options: ReverseOptions,
    context: ReverseContext,
  ): string | Failure {
    const plans = this.choose(candidates, options.language ?? undefined, context);
    const suffix = plans instanceof Refusal ? plans : writeSuffix(options);
    if (suffix instanceof Refusal) return new Failure(() => `Cannot reverse ${show(target)}: ${suffix.reason}.`);

    const absolute = options.absolute === true;
    const defaults = mergeDefaults(context.defaults, options.defaults);
    const refusals = new Map<Plan, Refusal>();
    const attempt = (plan: Plan, using: typeof defaults, extras: Readonly<Params>): string | undefined => {
      const path = plan.shortcut?.write(params, using);
      if (path !== undefined) return writeSite({ path }, absolute, context) + context.prefix + path + suffix;
      const draft = bind(plan, { name: candidates.name, params, defaults: using, extras });
      if (draft instanceof Refusal) {
        if (!refusals.has(plan)) refusals.set(plan, draft);
        return undefined;
      }
      return (
        writeSite(draft, absolute, context) + context.prefix + escapeSecondSlash(`/${quotePath(draft.path)}`) + suffix
      );
    };

    // First Django's reading of the call. Then positional values that spell out what defaults would have filled,
    // and keywords that repeat the extra kwargs of a match where Django's reverse sees other ones.
    let url: string | undefined;
    for (const plan of plans as readonly Plan[]) url ??= attempt(plan, defaults, plan.tieBreakers);
    for (const plan of plans as readonly Plan[]) {
      if (isList(params)) url ??= defaults && attempt(plan, undefined, plan.tieBreakers);
      else if (plan.extrasDiffer) url ??= attempt(plan, defaults, plan.extraKwargs);
    }
    if (url !== undefined) return url;
    return new Failure(() => {
      const reasons = new Map([...refusals].map(([plan, { reason }]) => [plan.describe(), reason]));
      const isKnown = [...refusals.keys()].some((plan) => !plan.resolver);
      return (
        explainRefusals(target, params, reasons) + (isKnown ? '' : `\n${this.unknown(target, undefined).explain()}`)
      );
    });
  }

  private unknown(target: unknown, currentApp: string | undefined): Failure {
    return new Failure(() => explainUnknown(this.root, target, currentApp));
  }

  private lookUp(target: unknown, currentApp: string | undefined): Candidates | undefined {
    const names = typeof target === 'string' ? target.split(':') : [];
    const { scope, namespaces } = this.root.descend(names.slice(0, -1), currentApp);
    const name = names.slice(namespaces.length).join(':');
    let routes: readonly Reversible[] | undefined;
    if (typeof target !== 'string') routes = scope.routes.get(target);
    else if (!name.includes(':'))
      routes = scope.routes.get(name) ?? (name.includes('.') ? scope.routes.get(this.findView?.(name)) : undefined);

    const resolvers = typeof target === 'string' ? scope.resolvers : [];
    if (!routes) return resolvers.length > 0 ? this.candidatesFor(resolvers, name) : undefined;
    let candidates = this.byRoutes.get(routes);
    if (!candidates) this.byRoutes.set(routes, (candidates = this.candidatesFor([...resolvers, ...routes], name)));
    if (currentApp === undefined) this.byTarget.set(target, candidates);
    return candidates;
  }

  /** The plans in the right language, those of the request's own tenancy first. */
  private choose(
    { plans, languages, byLanguage }: Candidates,
    asked: string | undefined,
    context: ReverseContext,
  ): readonly Plan[] | Refusal {
    let chosen = plans;
    if (languages.length > 0) {
      if (asked !== undefined && closestLanguage(asked, this.languages) === undefined) {
        return new Refusal(`${show(asked)} is not one of the languages ${showAll(this.languages)}`);
      }
      chosen = byLanguage.get(closestLanguage(asked ?? context.language, languages)) ?? plans;
    }
    const tenancy = chosen.length > 1 ? context.tenancy : undefined;
    if (tenancy === undefined) return chosen;
    return chosen.toSorted((a, b) => Number(b.tenancy === tenancy) - Number(a.tenancy === tenancy));
  }
}

function writeSuffix({ query, fragment }: ReverseOptions): string | Refusal {
  const search = isAbsent(query) ? '' : writeQuery(query);
  const hash = isAbsent(fragment) ? '' : writeFragment(fragment);
  if (search instanceof Refusal) return search;
  return hash instanceof Refusal ? hash : search + hash;
}

/** The values of `stronger` win, except for the absent ones. */
export function mergeDefaults(
  weaker: Readonly<Params> | undefined,
  stronger: Readonly<Params> | undefined,
): Readonly<Params> | undefined {
  if (!weaker || !stronger) return weaker ?? stronger ?? undefined;
  const merged = { ...weaker };
  for (const [key, value] of Object.entries(stronger)) if (!isAbsent(value)) setOwn(merged, key, value);
  return merged;
}
