import { appendTo } from '../values';

export interface Instance<Route> {
  readonly appName: string;
  readonly scope: Scope<Route>;
}

/** The names and namespaces that are visible at one depth. An include without a namespace shares its parent's. */
export class Scope<Route> {
  /** By name and by view, in written order. */
  readonly routes = new Map<unknown, Route[]>();
  /** The includes with custom resolvers, which may know any name. */
  readonly resolvers: Route[] = [];
  readonly instances = new Map<string, Instance<Route>>();
  /** Each application's instance namespaces, in written order. */
  readonly applications = new Map<string, string[]>();

  /** As in Django, the first to use a namespace keeps it. */
  deploy(namespace: string, instance: Instance<Route>): void {
    appendTo(this.applications, instance.appName, namespace);
    if (!this.instances.has(namespace)) this.instances.set(namespace, instance);
  }

  /** Takes in another deployment of the same include, for its next language or host. Its routes are tried last. */
  absorb(twin: Scope<Route>): void {
    for (const [key, routes] of twin.routes) this.routes.set(key, [...routes, ...(this.routes.get(key) ?? [])]);
    this.resolvers.unshift(...twin.resolvers);
    for (const [namespace, instance] of twin.instances) {
      const own = this.instances.get(namespace);
      if (own) own.scope.absorb(instance.scope);
      else this.deploy(namespace, instance);
    }
  }

  /** For an application: the current instance, else the default one, else the last deployed. */
  instanceFor(name: string, current: string | undefined): string {
    const deployed = this.applications.get(name);
    if (!deployed) return name;
    if (current !== undefined && deployed.includes(current)) return current;
    return deployed.includes(name) ? name : deployed[deployed.length - 1];
  }

  /** Follows namespaces for as long as they exist. */
  descend(names: readonly string[], currentApp: string | undefined): { scope: Scope<Route>; namespaces: string[] } {
    let current = currentApp ? currentApp.split(':') : [];
    const reached = { scope: this as Scope<Route>, namespaces: [] as string[] };
    for (const [depth, name] of names.entries()) {
      const namespace = reached.scope.instanceFor(name, current[depth]);
      const instance = reached.scope.instances.get(namespace);
      if (!instance) break;
      if (namespace !== current[depth]) current = [];
      reached.scope = instance.scope;
      reached.namespaces.push(namespace);
    }
    return reached;
  }

  /** Whether namespaces such as `shop:eu` lead anywhere. */
  hasInstance(namespaces: string): boolean {
    const names = namespaces.split(':');
    return this.descend(names, namespaces).namespaces.length === names.length;
  }

  /** Every name below, under its instance namespaces and under its application namespaces. */
  qualifiedNames(): string[] {
    const own = [...this.routes.keys()].filter((key) => typeof key === 'string');
    const nested = [...this.instances].flatMap(([namespace, { appName, scope }]) =>
      scope.qualifiedNames().flatMap((name) => [...new Set([namespace, appName])].map((space) => `${space}:${name}`)),
    );
    return [...own, ...nested];
  }

  /** The namespace in which a view stands, if it stands in any. */
  namespaceOf(view: unknown): string[] | undefined {
    if (this.routes.has(view)) return [];
    for (const [namespace, { scope }] of this.instances) {
      const inner = scope.namespaceOf(view);
      if (inner) return [namespace, ...inner];
    }
    return undefined;
  }
}
