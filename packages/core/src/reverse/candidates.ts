import type { Scope } from '../table/scope';
import { Plan, type Reversible } from './plan';

/** The routes that answer to one name or view, in the order to try them. */
export interface Candidates {
  readonly plans: readonly Plan[];
  /** What is left of the name for custom resolvers. */
  readonly name: string;
  /** Whether the table itself has the name, and not only a custom resolver that may know it. */
  readonly isListed: boolean;
  /** The languages among them, and the plans to try for each. */
  readonly languages: readonly string[];
  readonly byLanguage: ReadonlyMap<string | undefined, readonly Plan[]>;
}

/** Finds the routes for a name or a view, and prepares each once. */
export class CandidateFinder {
  // Both hold only what the table has, whatever names are asked for.
  private readonly plans = new Map<Reversible, Plan[]>();
  private readonly byRoutes = new Map<readonly Reversible[], Candidates>();

  constructor(
    readonly root: Scope<Reversible>,
    /** Finds a view by its dotted name. */
    private readonly findView?: (name: string) => unknown,
  ) {}

  /** `routes` are in written order. */
  among(routes: readonly Reversible[], name = ''): Candidates {
    const plans = routes.toReversed().flatMap((route) => this.plansFor(route));
    const languages = [...new Set(plans.flatMap(({ language }) => language ?? []))];
    const byLanguage = new Map<string | undefined, Plan[]>();
    for (const wanted of [undefined, ...languages]) {
      const serves = ({ language, defaultLanguage }: Plan): boolean =>
        language === undefined || language === (wanted ?? defaultLanguage);
      byLanguage.set(wanted, plans.filter(serves));
    }
    return { plans, name, isListed: routes.some(({ resolver }) => !resolver), languages, byLanguage };
  }

  plansFor(route: Reversible): readonly Plan[] {
    let plans = this.plans.get(route);
    if (!plans) {
      plans = (route.constraintsByHost ?? [route.constraints]).map((constraints) => new Plan(route, constraints));
      this.plans.set(route, plans);
    }
    return plans;
  }

  find(target: unknown, currentApp: string | undefined): Candidates | undefined {
    const isName = typeof target === 'string';
    const names = isName ? target.split(':') : [];
    const { scope, namespaces } = this.root.descend(names.slice(0, -1), currentApp);
    const name = names.slice(namespaces.length).join(':');
    const routes = isName ? this.routesNamed(name, scope) : scope.routes.get(target);
    const resolvers = isName ? scope.resolvers : [];
    if (!routes) return resolvers.length > 0 ? this.among(resolvers, name) : undefined;

    let candidates = this.byRoutes.get(routes);
    if (!candidates) this.byRoutes.set(routes, (candidates = this.among([...resolvers, ...routes], name)));
    return candidates;
  }

  private routesNamed(name: string, { routes }: Scope<Reversible>): readonly Reversible[] | undefined {
    if (name.includes(':')) return undefined;
    return routes.get(name) ?? (name.includes('.') ? routes.get(this.findView?.(name)) : undefined);
  }
}
