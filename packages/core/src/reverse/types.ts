// Works out, from the type of a table, which names `reverse` knows and what each takes.
import type { CurrentOptions, IsCurrentOptions, QueryParams, ReverseOptions } from './options';
import type { Params, ReverseParams } from '../values';
import type { Flat, IsDynamic, Param, ParamList, UnknownParams, unseen } from '../urlconf/types/parameters';
import type { MergedQuery } from '../urlconf/types/query';
import type { IsStrict, Register } from '../urlconf/types/register';
import type { AnyTarget, EntriesOf, Entry, Own } from '../urlconf/types/table';

/** The `params` of a view that knows `P`. Other names are `any`, since an include above may capture them. */
export type ParamsWith<P> = Register extends { strictParams: true } | { strict: true }
  ? Required<P> extends { [unseen]: true }
    ? Loose<P>
    : P & Record<never, never>
  : Loose<P>;

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- with a narrower type, Express refuses a handler that takes a plain `Request`
type Loose<P> = P & Record<string, any>;

/** A route that has no name gets its view's, which this leaves out. */
export type ViewName = IsStrict extends true ? RouteName : string;

export type RegisteredEntries = Register extends { urlpatterns: infer Table } ? EntriesOf<Table> : Entry;

interface Route<out Name = string, out List = UnknownParams, out Query = unknown> {
  name: Name;
  params: List;
  query: Query;
}

/** An include with a namespace, whose routes have not been read yet. Its name ends in a colon. */
interface Closed<out Name = string, out Inner = unknown, out Above = ParamList, out Query = unknown> {
  name: Name;
  inner: Inner;
  above: Above;
  query: Query;
}

/** The routes of one namespace, with the namespaces inside it closed. */
type Routes<Entries, Prefix extends string, Above extends ParamList, QueryAbove> =
  Entries extends Entry<infer Name, infer List, infer Inner, infer Query>
    ? [Inner] extends [never]
      ? Name extends string
        ? Route<`${Prefix}${Name}`, [...Above, ...List], MergedQuery<QueryAbove, Query>>
        : never
      : Included<Inner, Prefix, [...Above, ...List], MergedQuery<QueryAbove, Query>>
    : never;

type Included<Inner, Prefix extends string, Above extends ParamList, Query> = Inner extends {
  readonly appName: infer AppName;
  readonly namespace: infer Namespace;
}
  ? [AppName | Namespace] extends [undefined]
    ? Routes<EntriesIn<Inner>, Prefix, Above, Query>
    : Closed<`${Prefix}${Extract<AppName | Namespace, string>}:`, Inner, Above, Query>
  : Route<`${Prefix}${string}`>;

type EntriesIn<Inner> = Inner extends { readonly entries: infer Entries } ? Entries : never;

/** A table of type `any` may have any name. */
type Top<Entries> = unknown extends Entries ? Route : Routes<Entries, '', [], unknown>;

type Inside<Each> =
  Each extends Closed<infer Prefix extends string, infer Inner, infer Above extends ParamList, infer Query>
    ? Routes<EntriesIn<Inner>, Prefix, Above, Query>
    : never;

type Opened<Each> = Each extends { inner: unknown } ? Opened<Inside<Each>> : Each;

type AllRoutes<Entries> = Extract<Opened<Top<Entries>>, Named>;

interface Named {
  name: string;
}

type ByName<Level> = { [Each in Level & Named as Each['name']]: Each } & Record<string, never>;

/** Every route of that name. Only its own namespaces are opened, so a link costs the editor no other application's routes. */
type Find<Level, Target extends string> = Found<ByName<Level>[Target | Namespaces<Target>], Target>;

type Found<Each, Target extends string> = Each extends { inner: unknown }
  ? Find<Inside<Each>, Target>
  : Each extends { name: infer Name extends string }
    ? Target extends Name
      ? IsDynamic<Name> extends true
        ? never
        : Each
      : never
    : never;

/** Such as `blog:${string}`, for the parts of a table that the types cannot see into. */
type Unseen<Each> = Each extends { name: infer Name extends string }
  ? IsDynamic<Name> extends true
    ? [Name]
    : never
  : never;

type Known<Entries> = Literal<AllRoutes<Entries>>;

type Literal<Each> = Each extends { name: infer Name extends string }
  ? IsDynamic<Name> extends true
    ? never
    : Name
  : never;

/** The namespaces of a name, at every depth: `a:` and `a:b:` for `a:b:c`. */
type Namespaces<Name, Above extends string = ''> = Name extends `${infer First}:${infer Rest}`
  ? `${Above}${First}:` | Namespaces<Rest, `${Above}${First}:`>
  : never;

/** A name may be in an unseen part, unless it goes on into a namespace that is known and is outside that part. */
type MayBeUnseen<Target, Parts, Spaces> = Parts extends [infer Names extends string]
  ? Target extends Names
    ? [Extract<Namespaces<Target>, Extract<Spaces, Names>>] extends [Namespaces<Names>]
      ? true
      : never
    : never
  : never;

declare const mistake: unique symbol;

/** No argument fits it, so the compiler prints its text. An editor does not offer it, as it would a plain string. */
type Mistake<Text extends string> = Text & { readonly [mistake]: true };

declare const unwritten: unique symbol;

/** The default for a name. The compiler takes it only to list completions, so only those need the whole table. */
export type Unwritten = string & { readonly [unwritten]: true };

/** Anything but a name that is both literal and unknown. An empty one is being written, so it gets the list to choose from. */
type Accepted<Entries, Target> = Target extends string
  ? IsDynamic<Target> extends true
    ? Target | (Target extends Unwritten ? Known<Entries> : never)
    : [Find<Top<Entries>, Target>] extends [never]
      ? true extends MayBeUnseen<Target, Unseen<AllRoutes<Entries>>, Namespaces<Known<Entries>>>
        ? Target
        : Target extends ''
          ? Known<Entries>
          : Mistake<`no route is named '${Target}'`>
      : Target
  : Target;

type RouteFor<Entries, Target> = unknown extends Target
  ? Route
  : Target extends string
    ? IsDynamic<Target> extends true
      ? Route
      : OrAny<Find<Top<Entries>, Target>>
    : Route;

type OrAny<Each> = [Each] extends [never] ? Route : Each;

type ParamsFor<Entries, Target, HasRequest = true> = HasRequest extends true
  ? ListOf<RouteFor<Entries, Target>>
  : WithoutSticky<ListOf<RouteFor<Entries, Target>>>;

type ListOf<Each> = Each extends Route<unknown, infer List> ? List : never;

type QueryFor<Entries, Target> = QueryOf<RouteFor<Entries, Target>>;

type QueryOf<Each> = Each extends Route<unknown, unknown, infer Query> ? Query : never;

type WithoutSticky<List> = {
  [K in keyof List]: List[K] extends Param<infer Name, infer Value, infer Input, 'sticky'>
    ? Param<Name, Value, Input, 'required'>
    : List[K];
};

type Needed<List extends ParamList> = Extract<List[number], { presence: 'required' }>;

type Keywords<List extends ParamList> = List extends readonly []
  ? Record<string, never>
  : Flat<
      { [P in Needed<List> as P['name']]: P['input'] } & {
        [P in Exclude<List[number], Needed<List>> as P['name']]?: P['input'] | null;
      }
    >;

type Inputs<List, Kept> = List extends readonly [infer First extends Param, ...infer Rest]
  ? [...([First['presence']] extends [Kept] ? [First['input']] : []), ...Inputs<Rest, Kept>]
  : [];

type Positions<List extends ParamList> = List[number]['presence'] extends 'required' | 'sticky' | 'extra'
  ? Readonly<Inputs<List, 'required'> | Inputs<List, 'required' | 'sticky'>>
  : readonly unknown[];

type Complete<List> = List extends ParamList ? Keywords<List> | Positions<List> : never;

type Prefixes<Tuple> = Tuple extends readonly [...infer Start, unknown] ? Tuple | Readonly<Prefixes<Start>> : Tuple;

type Incomplete<List> = List extends ParamList ? Partial<Keywords<List>> | Prefixes<Positions<List>> : never;

type NeedsNothing<List> = List extends ParamList ? ([Needed<List>] extends [never] ? true : never) : never;

/** The compiler looks for stray keys only in a literal. Under `strict`, this finds them in any object. */
type Exactly<List, Given> = IsStrict extends false
  ? Complete<List>
  : List extends ParamList
    ? (Keywords<List> & NoOthers<Given, List[number]['name']>) | Positions<List>
    : never;

type NoOthers<Given, Names> = [Given] extends [readonly unknown[]]
  ? unknown
  : string extends keyof Given
    ? unknown
    : { [Key in Exclude<keyof Given & string, Names>]?: Mistake<`the route has no parameter '${Key}'`> };

/** Pairs are the way to add a key that the route does not declare. */
type QueryOrPairs<Query> = unknown extends Query ? QueryParams : Query | Iterable<readonly [string, unknown]>;

type SomeOf<Query> = unknown extends Query ? QueryParams : QueryOrPairs<Partial<Query>>;

type NeedsQuery<Query> = Record<never, never> extends Query ? false : true;

type Arguments<List, Options = ReverseOptions, Given = unknown> =
  true extends NeedsNothing<List>
    ? [params?: Exactly<List, Given> | null, options?: Options]
    : [params: Exactly<List, Given>, options?: Options];

/** `Args` are those that the call has. If they are too few, they pass, and the name's parameter says what is missing. */
type Rest<List, Query, Args extends unknown[]> =
  NeedsQuery<Query> extends true
    ? Args extends [unknown?]
      ? Args
      : [
          params: Arguments<List, never, Args[0]>[0],
          options: ReverseOptions<QueryOrPairs<Query>> & { readonly query: QueryOrPairs<Query> },
        ]
    : Args extends []
      ? []
      : Arguments<List, ReverseOptions<QueryOrPairs<Query>>, IsStrict extends true ? Args[0] : unknown>;

type RequiredKeys<Query> = Query extends unknown
  ? { [Key in keyof Query]-?: undefined extends Query[Key] ? never : Key }[keyof Query] & string
  : never;

type NeededNames<List> = List extends ParamList ? Needed<List>['name'] : never;

type NameFor<Entries, Target, List, Query, Args> = [Args, NeedsNothing<List>] extends [[], never]
  ? Mistake<`'${Target & string}' needs the parameter '${NeededNames<List>}'`>
  : [Args, NeedsQuery<Query>] extends [[unknown?], true]
    ? Mistake<`'${Target & string}' needs '${RequiredKeys<Query>}' in its query`>
    : Accepted<Entries, Target>;

/**
 * `Type`, from which the compiler infers `Given` alone. To compare two tables' `reverse`, it puts `any` for the name,
 * which then takes anything, so that one fits where the other is expected.
 */
type Checked<Target, Given, Type> = unknown extends Target ? Given : Own<Type>;

type Remaining<List, Given> = Given extends readonly unknown[]
  ? AfterPositions<List, Given>
  : AfterKeywords<List, Given>;

/** A keyword that was given can be given again. */
type AfterKeywords<List, Given> = {
  [K in keyof List]: List[K] extends Param<infer Name extends keyof Given & string, infer Value, infer Input>
    ? Param<Name, Value, Input, 'extra'>
    : List[K];
};

type AfterPositions<List, Given> = Given extends readonly [unknown, ...infer More]
  ? List extends readonly [infer First extends Param, ...infer Rest]
    ? First['presence'] extends 'required'
      ? AfterPositions<Rest, More>
      : UnknownParams
    : List
  : Given extends readonly []
    ? List
    : UnknownParams;

/** `Given` if it is a fit start. Otherwise the type that it should have, so that the error says what is wrong. */
type Step<Given, List> = Starts<Given, List> extends true ? Given : NoInfer<Incomplete<List>>;

type Starts<Given, List> =
  Given extends Incomplete<List>
    ? Given extends readonly unknown[]
      ? true
      : keyof Given & string extends NamesIn<List>
        ? true
        : false
    : false;

type NamesIn<List> = List extends ParamList ? List[number]['name'] : never;

/** A URL that still waits for some of its parameters. */
export interface PartialUrl<List = UnknownParams, Query = unknown> {
  (...args: Arguments<List, ReverseOptions<SomeOf<Query>>>): string;
  partial<const Given extends ReverseParams>(
    params: Step<Given, List>,
    options?: ReverseOptions<SomeOf<Query>>,
  ): PartialUrl<Remaining<List, Given>, Query>;
}

/** A URL that is reversed each time that it is read. */
export interface LazyUrl {
  toString(): string;
  toJSON(): string;
}

export type ReverseTarget = string | AnyTarget | LazyUrl;

type ReverseCall<Entries, HasRequest, Result> = <
  const Target extends ReverseTarget = Unwritten,
  Args extends unknown[] = unknown[],
>(
  nameOrView: Checked<
    Target,
    Target,
    NameFor<Entries, Target, ParamsFor<Entries, Target, HasRequest>, QueryFor<Entries, Target>, Args>
  >,
  ...args: Checked<Target, Args, Rest<ParamsFor<Entries, Target, HasRequest>, QueryFor<Entries, Target>, Args>>
) => Result;

/** Without a request, nothing fills a sticky parameter in. Only `strict` holds a call to that. */
export type NoRequest = IsStrict extends true ? false : true;

export interface Reverse<Entries = Entry, HasRequest extends boolean = true> extends ReverseCall<
  Entries,
  HasRequest,
  string
> {
  /** Gives `undefined` in place of NoReverseMatch. */
  readonly maybe: ReverseCall<Entries, HasRequest, string | undefined>;
  /** Whether the link can be built, and leads to that very route and not to an earlier one. */
  readonly reaches: ReverseCall<Entries, HasRequest, boolean>;
  /** Takes the parameters over several steps. */
  readonly partial: <
    const Target extends ReverseTarget = Unwritten,
    const Given extends ReverseParams = Record<never, never>,
  >(
    nameOrView: Checked<Target, Target, Accepted<Entries, Target>>,
    params?: Step<Given, ParamsFor<Entries, Target, HasRequest>>,
    options?: ReverseOptions<SomeOf<QueryFor<Entries, Target>>>,
  ) => PartialUrl<Remaining<ParamsFor<Entries, Target, HasRequest>, Given>, QueryFor<Entries, Target>>;
  /** The URL of the route that the request has matched, with these parameters changed. `null` drops one. */
  readonly current: (params?: AnyParams<Entries> | null, options?: CurrentOptions<AnyQuery<Entries>>) => string;
  /** Whether the request has matched one of those routes, with these values. `'blog:*'` is any route in a namespace. */
  readonly isCurrent: <const Target extends string = Unwritten>(
    name: OneOrMore<Checked<Target, Target, CurrentName<Entries, Target>>>,
    params?: Incomplete<ParamsFor<Entries, Target>> | null,
    options?: IsCurrentOptions<SomeOf<QueryFor<Entries, Target>>>,
  ) => boolean;
}

type OneOrMore<Name> = Name | readonly Name[];

type Wildcard<Entries> = `${Namespaces<Known<Entries>>}*`;

type CurrentName<Entries, Target> = Target extends string
  ? Accepted<Entries, Target> | (Target extends `${string}:*` | Unwritten | '' ? Wildcard<Entries> : never)
  : never;

type KeysOf<Query> = Query extends unknown ? keyof Query : never;

type DeclaredKeys<Each> = Each extends { query: infer Query } ? KeysOf<Query> : never;

/** The types cannot tell which route a request has matched, so under `strict` a key must be that of some route. */
type AnyParams<Entries> = IsStrict extends true
  ? Partial<Readonly<Record<NamesIn<ListOf<AllRoutes<Entries>>>, unknown>>> | readonly unknown[]
  : ReverseParams;

type AnyQuery<Entries> = IsStrict extends true
  ? [DeclaredKeys<AllRoutes<Entries>>] extends [never]
    ? QueryParams
    : QueryOrPairs<Partial<Readonly<Record<DeclaredKeys<AllRoutes<Entries>>, unknown>>>>
  : QueryParams;

/** A name in the registered table. */
export type RouteName = AllRoutes<RegisteredEntries>['name'];

/** The keywords that `reverse` takes for a name in the registered table. */
export type RouteParams<Name extends RouteName> = KeywordsOf<ParamsFor<RegisteredEntries, Name>>;

type KeywordsOf<List> = List extends ParamList ? Keywords<List> : never;

/** What `reverse` takes as `query` for a name in the registered table. */
export type RouteQuery<Name extends RouteName> =
  unknown extends QueryFor<RegisteredEntries, Name>
    ? Readonly<Params>
    : Extract<QueryFor<RegisteredEntries, Name>, Readonly<Params>>;

/**
 * What redirectTo() and reverseLazy() take. They stand inside the table, so to check them against its inferred type
 * would be a circle. The type that `urlconf types` writes does not depend on them.
 */
export type NameInTable<Target> = Register extends { strict: true; written: true }
  ? Target extends `${'/' | 'http://' | 'https://'}${string}`
    ? Target
    : Accepted<RegisteredEntries, Target>
  : Target;

/** The signature that the implementations work with. */
export type LooseCall<Result> = (target: unknown, params?: ReverseParams | null, options?: ReverseOptions) => Result;
