// The types of what users write. They carry each route's name and parameters, and exist at compile time only.
import type { Constraint } from '../../constraints/constraint';
import type { Resolver } from '../resolver';
import type { Params } from '../../values';
import type { Meta } from './meta';
import type {
  ConstraintParams,
  ExtraParams,
  ParamList,
  RegexParams,
  RouteParams,
  ViewParams,
  WithSticky,
} from './parameters';

declare const carries: unique symbol;

/** Any function. Core never calls a view; a framework does. */
export type AnyView = (...args: never[]) => unknown;

/** One line of a table. */
export interface Entry<
  Name extends string | undefined = string | undefined,
  List extends ParamList = ParamList,
  Inner = unknown,
> {
  readonly name: Name;
  readonly [carries]: { readonly params: List; readonly inner: Inner };
}

export interface Contents<Entries, AppName, Namespace> {
  readonly entries: Entries;
  readonly appName: AppName;
  readonly namespace: Namespace;
}

export interface Include<Inner = unknown> {
  readonly [carries]: { readonly contents: Inner };
}

export interface Methods<P = never> {
  readonly [carries]: { readonly accepts: (params: P) => void };
}

export interface Localized<Route = string | RegExp> {
  readonly [carries]: { readonly route: Route };
}

/** A class, or a predicate for plain objects. */
export type Model = ((object: Params) => unknown) | CallableFunction | NewableFunction;

/** What to do when only the other spelling of a path matches. The nearest of these options holds. */
export interface SlashOptions {
  /** Redirect when only the path with a slash matches, as Django does. On by default. */
  readonly appendSlash?: boolean;
  /** Redirect to the written spelling, with or without its slash, or serve both alike. It wins over `appendSlash`. */
  readonly trailingSlash?: 'redirect' | 'ignore';
}

export interface RouteOptions<
  Name = string | undefined,
  Kwargs = Params,
  Constraints = Constraint | readonly Constraint[],
  Sticky = string,
> extends SlashOptions {
  readonly name?: Name;
  /** Extra arguments for the view. They win over captured ones. */
  readonly kwargs?: Kwargs;
  /** Further conditions. They are tried before the path. */
  readonly constraints?: Constraints;
  /** Parameters that `reverse` fills in from the current request. */
  readonly sticky?: readonly Sticky[];
  /** Your own data, for `resolverMatch.meta`. It adds to that of the includes above. */
  readonly meta?: Meta;
  readonly model?: Model;
  readonly listOf?: Model;
}

export type Nested<Item> = readonly (Item | Nested<Item>)[];

declare const needs: unique symbol;

/** Marks a view that asks only `Own` of its route, and trusts the includes above for its other parameters. */
export interface NeedsOnly<Own> {
  readonly [needs]?: (params: Own) => void;
}

export type HandlerName = `handler${400 | 403 | 404 | 405 | 500 | 'Default'}`;

/** `handlerDefault` takes every 4xx or 5xx that has no handler of its own. A string is a dotted name in `modules`. */
export type ErrorHandlers<Handler = AnyView> = { readonly [Name in HandlerName]?: Handler | string };

export interface IncludeOptions<
  AppName = string | undefined,
  Namespace = string | undefined,
  Middleware = AnyView,
  Handler = AnyView,
> extends ErrorHandlers<Handler> {
  readonly appName?: AppName;
  readonly namespace?: Namespace;
  /** Runs before each view inside. */
  readonly use?: Middleware | Nested<Middleware>;
}

/** What a framework's views look like. An adapter extends this, and writes `view` in terms of `this['params']`. */
export interface Flavor {
  readonly params: unknown;
  readonly view: unknown;
  /** What `use` and `mount` take. */
  readonly middleware: unknown;
  /** What `mount` takes besides. */
  readonly mountable?: unknown;
  /** What may stand in an array besides views. */
  readonly errorMiddleware: unknown;
  readonly errorHandler: unknown;
}

export interface CoreFlavor extends Flavor {
  readonly view: AnyView;
  readonly middleware: AnyView;
  readonly errorMiddleware: never;
  readonly errorHandler: AnyView;
}

type ViewOf<F extends Flavor, P> = (F & { readonly params: P })['view'] | NeedsOnly<P>;
type Middleware<F extends Flavor> = F['middleware'] | F['errorMiddleware'];
type Mountable<F extends Flavor> = Middleware<F> | (F extends { mountable: infer Other } ? Other : never);
type Chain<F extends Flavor, P, ForMethods = P> =
  ViewOf<F, P> | Methods<ForMethods> | Nested<ViewOf<F, P> | Methods<ForMethods> | F['errorMiddleware']>;

/**
 * A string is a dotted name in the dispatcher's `modules`. methods() sees only the route's own parameters, since
 * the compiler reads that call before the options.
 */
type Target<F extends Flavor, List extends ParamList, C = [], Kwargs = NoKwargs> =
  Chain<F, ViewParams<Level<List, C, Kwargs>>, ViewParams<List>> | string;

type Constraints = Constraint | readonly Constraint[];
type NoKwargs = Record<never, never>;
type Level<List extends ParamList, C, Kwargs> = [...ConstraintParams<C>, ...List, ...ExtraParams<Kwargs>];

/** Keeps the list around a call from widening what the call itself says. Unlike NoInfer, it leaves no trace. */
export type Own<T> = [T][T extends unknown ? 0 : never];

type Written<Name extends string | undefined, List extends ParamList, Sticky, Inner> = Entry<
  Own<Name>,
  WithSticky<List, Own<Sticky>>,
  Own<Inner>
>;

/** The functions that write a table, typed for one framework. */
export interface TableKit<F extends Flavor> {
  path: <
    const Route extends string,
    const Name extends string | undefined = undefined,
    Kwargs extends object = NoKwargs,
    const C extends Constraints = [],
    const Sticky extends string = never,
    Inner = never,
  >(
    route: Route | Localized<Route>,
    target: Target<F, RouteParams<Route>, C, Kwargs> | Include<Inner>,
    options?: RouteOptions<Name, Kwargs, C, Sticky>,
  ) => Written<Name, Level<RouteParams<Route>, C, Kwargs>, Sticky, Inner>;

  rePath: <
    const Regex extends string | RegExp,
    const Name extends string | undefined = undefined,
    Kwargs extends object = NoKwargs,
    const C extends Constraints = [],
    const Sticky extends string = never,
    Inner = never,
  >(
    regex: Regex | Localized<Regex>,
    target: Target<F, RegexParams<Regex>, C, Kwargs> | Include<Inner>,
    options?: RouteOptions<Name, Kwargs, C, Sticky>,
  ) => Written<Name, Level<RegexParams<Regex>, C, Kwargs>, Sticky, Inner>;

  route: <
    const Given extends Constraints,
    const Name extends string | undefined = undefined,
    Kwargs extends object = NoKwargs,
    const C extends Constraints = [],
    const Sticky extends string = never,
    Inner = never,
  >(
    constraints: Given,
    target: Target<F, ConstraintParams<Given>, C, Kwargs> | Include<Inner>,
    options?: RouteOptions<Name, Kwargs, C, Sticky>,
  ) => Written<Name, Level<ConstraintParams<Given>, C, Kwargs>, Sticky, Inner>;

  mount: <
    const Route extends string,
    const Name extends string | undefined = undefined,
    Kwargs extends object = NoKwargs,
    const C extends Constraints = [],
    const Sticky extends string = never,
  >(
    route: Route,
    middleware: Mountable<F> | Nested<Mountable<F>>,
    options?: RouteOptions<Name, Kwargs, C, Sticky>,
  ) => Written<Name, Level<RouteParams<Route>, C, Kwargs>, Sticky, never>;

  url: <
    const Regex extends string | RegExp,
    const Name extends string | undefined = undefined,
    Kwargs extends object = NoKwargs,
    Inner = never,
  >(
    regex: Regex,
    view: Target<F, RegexParams<Regex>, [], Kwargs> | Include<Inner>,
    kwargs?: Kwargs | null,
    name?: Name | null,
    prefix?: string,
  ) => Written<Name, Level<RegexParams<Regex>, [], Kwargs>, never, Inner>;

  patterns: <Given extends (Entry | ClassicTuple<F>)[]>(
    prefix: string,
    ...entries: Given
  ) => AsEntry<Own<Given>[number]>[];

  methods: <P = NoKwargs>(
    views: Readonly<Record<string, NoInfer<Chain<F, P>> | undefined>> | ViewObject<NoInfer<Chain<F, P>>>,
  ) => Methods<P>;

  include: <
    const Source extends Includable<F>,
    const AppName extends string | undefined = undefined,
    const Namespace extends string | undefined = undefined,
  >(
    source: Source,
    options?: IncludeOptions<AppName, Namespace, Middleware<F>, F['errorHandler']>,
  ) => Include<
    Contents<
      EntriesOf<Own<Source>>,
      Either<AppNameOf<Source>, Own<AppName>>,
      Either<Own<Namespace>, NamespaceOf<Source>>
    >
  >;
}

/** An instance of a class-based view. `options` is left out, since it may as well hold settings. */
type ViewObject<View> = { readonly [Name in UsualMethod | Uppercase<UsualMethod> | 'ALL']?: View };
type UsualMethod = 'get' | 'post' | 'put' | 'patch' | 'delete' | 'head' | 'trace';

type ClassicTuple<F extends Flavor> = readonly [
  regex: string | RegExp,
  view: Target<F, []> | Include,
  kwargs?: Params | null,
  name?: string | null,
  prefix?: string,
];

type AsEntry<Given> = Given extends Entry ? Given : Entry;

type Includable<F extends Flavor> =
  | Iterable<Entry>
  | { readonly urlpatterns: Iterable<Entry>; readonly appName?: string }
  | readonly [patterns: Iterable<Entry> | string, appName: string | null, namespace?: string | null]
  | Resolver<Chain<F, NoKwargs> | AnyTarget>
  | string;

/** What `match.view` can be. */
export type AnyTarget = AnyView | Methods | readonly (AnyView | Methods)[];

export type EntriesOf<Source> =
  Source extends Iterable<infer Each extends Entry>
    ? Each
    : Source extends { readonly urlpatterns: infer Inner } | readonly [infer Inner, ...unknown[]]
      ? EntriesOf<Inner>
      : Entry;

type AppNameOf<Source> = Source extends { readonly appName: infer Name } | readonly [unknown, infer Name, ...unknown[]]
  ? Name extends string
    ? Name
    : undefined
  : undefined;

type NamespaceOf<Source> = Source extends readonly [unknown, unknown, infer Name extends string] ? Name : undefined;

type Either<First, Second> = [First] extends [undefined] ? Second : First;
