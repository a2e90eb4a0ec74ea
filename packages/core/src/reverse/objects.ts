import { NoReverseMatch } from '../errors';
import type { Table } from '../table/compile';
import type { Endpoint } from '../table/endpoint';
import type { Model } from '../urlconf/types/table';
import { appendTo, isAbsent, isList, NO_PARAMS, show, showAll, type Params, type ReverseParams } from '../values';
import type { ReverseContext } from './context';
import { Failure, orThrow } from './failure';
import { checkParams, checkReverseOptions, type ReverseOptions } from './options';
import type { Reverser } from './reverser';

type Role = 'model' | 'listOf';

/** Tells a class, old-style ones included, from a predicate. */
function isClass(model: Model): boolean {
  const prototype = model.prototype as object | undefined;
  if (!prototype) return false;
  const hasMembers =
    Reflect.ownKeys(prototype).length > 1 || Object.getPrototypeOf(Object.getPrototypeOf(prototype) ?? {}) !== null;
  return hasMembers || /^\p{Lu}/u.test(model.name) || /^class\b/.test(Function.prototype.toString.call(model));
}

const extendsClass = (model: Model, base: Model): boolean => isClass(base) && model.prototype instanceof base;

/** Reads fields and getters, inherited ones too, but nothing that every object has. */
function readField(object: object, key: string): unknown {
  return Object.hasOwn(object, key) || !(key in Object.prototype) ? (object as Params)[key] : undefined;
}

/** Links objects and their lists through the `model` and `listOf` of routes. */
export class ObjectUrls {
  private readonly routes = { model: new Map<Model, Endpoint[]>(), listOf: new Map<Model, Endpoint[]>() };
  private readonly classes = new Set<Model>();

  constructor(
    private readonly table: Table,
    private readonly reverser: Reverser,
  ) {
    for (const endpoint of table.endpoints) {
      const { model, listOf } = endpoint.entry;
      if (model) appendTo(this.routes.model, model, endpoint);
      if (listOf) appendTo(this.routes.listOf, listOf, endpoint);
    }
    for (const model of this.routes.model.keys()) if (isClass(model)) this.classes.add(model);
  }

  /** Takes an object and options, or a model, parameters and options. */
  objectUrl(subject: unknown, second: object | undefined, third: object | undefined, context: ReverseContext): string {
    if (typeof subject === 'function' && !isAbsent(second)) {
      checkParams(second);
      const fits = (model: Model): boolean => model === subject || extendsClass(subject, model);
      return this.link(subject, fits, second, third, context);
    }
    if (typeof subject !== 'object' || subject === null) {
      throw new NoReverseMatch(`objectUrl() takes an object, or a model and its parameters, not ${show(subject)}.`);
    }
    const fits = (model: Model): unknown =>
      this.classes.has(model) ? subject instanceof model : (model as (object: object) => unknown)(subject);
    return this.link(subject, fits, subject, second, context);
  }

  private link(
    subject: unknown,
    fits: (model: Model) => unknown,
    object: object,
    options: ReverseOptions = {},
    context: ReverseContext,
  ): string {
    checkReverseOptions(options);
    const routes = this.choose('model', subject, fits, options, context);
    const fieldsFor = (route: Endpoint): ReverseParams => {
      if (object !== subject && isList(object)) return object;
      const fields = this.reverser.finder.plansFor(route)[0].keys.map((key) => [key, readField(object, key)] as const);
      return Object.fromEntries(fields.filter(([, value]) => !isAbsent(value)));
    };
    // Routes that share a name may take different fields, so each set of fields gets its turn.
    const candidates = this.reverser.finder.among(routes);
    let failure: Failure | undefined;
    for (const route of routes.toReversed()) {
      const outcome = this.reverser.build(subject, candidates, fieldsFor(route), options, context);
      if (typeof outcome === 'string') return outcome;
      failure ??= outcome;
    }
    return orThrow(failure as Failure);
  }

  objectListUrl(
    model: unknown,
    params: ReverseParams | null | undefined,
    options: ReverseOptions = {},
    context: ReverseContext,
  ): string {
    if (typeof model !== 'function') {
      throw new NoReverseMatch(`objectListUrl() takes the class or predicate given as listOf, not ${show(model)}.`);
    }
    checkParams(params);
    checkReverseOptions(options);
    const fits = (listed: Model): boolean => listed === model || extendsClass(model, listed);
    const candidates = this.reverser.finder.among(this.choose('listOf', model, fits, options, context));
    return orThrow(this.reverser.build(model, candidates, params ?? NO_PARAMS, options, context));
  }

  /** The routes of the most specific model, in the instance that `reverse` would pick for their name. */
  private choose(
    role: Role,
    subject: unknown,
    fits: (model: Model) => unknown,
    options: ReverseOptions,
    context: ReverseContext,
  ): Endpoint[] {
    const known = [...this.routes[role].keys()];
    const fitting = known.filter(fits);
    const models = fitting.filter((model) => !fitting.some((other) => extendsClass(other, model)));
    if (models.length === 0) {
      const others =
        known.length > 0 ? ` The table has ${known.map(({ name }) => name || '(anonymous)').join(', ')}.` : '';
      throw new NoReverseMatch(`Unknown model: no route has a ${role} that fits ${show(subject)}.${others}`);
    }

    const currentApp = options.currentApp ?? context.currentApp;
    const deployed = models.flatMap((model) => this.routes[role].get(model) ?? []);
    const pages = (routes: Endpoint[]): number => new Set(routes.map(pageOf)).size;
    let routes = deployed.filter(({ destination: { appNames, namespace } }) => {
      return this.table.names.descend(appNames, currentApp).namespaces.join(':') === namespace;
    });
    // The instance that reverse would pick may not be one that has this model.
    if (routes.length === 0) routes = deployed;
    const local = routes.filter(({ destination }) => destination.namespace === currentApp);
    if (pages(routes) > 1 && local.length > 0) routes = local;
    if (pages(routes) === 1) return routes;
    const rivals = new Set(routes.map((route) => route.qualifiedName ?? route.destination.route));
    throw new NoReverseMatch(
      `Ambiguous model: the ${role} of ${showAll(rivals)} all fit ${show(subject)}. Keep it on one, or pass currentApp.`,
    );
  }
}

/** Routes are one page when they share a name, or are one entry in several languages or tenancies. */
const pageOf = (route: Endpoint): unknown => route.qualifiedName ?? route.entry;
