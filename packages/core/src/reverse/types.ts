// Works out, from the type of a table, which names `reverse` knows and what each takes.
import type { CurrentOptions, ReverseOptions } from './options';
import type { ReverseParams } from '../values';
import type { IsDynamic, Param, ParamList, UnknownParams, unseen } from '../urlconf/types/parameters';
import type { AnyTarget, EntriesOf, Entry, Contents } from '../urlconf/types/table';

/** Augment it with `urlpatterns: typeof urlpatterns` to type `req.reverse`, `ctx.reverse` and the free `reverse`.
 * With `strictParams: true`, a parameter that a view's route or type does not declare is an error. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- users fill it in
export interface Register {}

/** The `params` of a view that knows `P`. Other names are `any`, since an include above may capture them. */
export type ParamsWith<P> = Register extends { strictParams: true }
  ? Required<P> extends { [unseen]: true }
    ? Loose<P>
    : P & Record<never, never>
  : Loose<P>;

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- with a narrower type, Express refuses a handler that takes a plain `Request`
type Loose<P> = P & Record<string, any>;

export type RegisteredEntries = Register extends { urlpatterns: infer Table } ? EntriesOf<Table> : Entry;

type Routes<Entries, Prefix extends string, Above extends ParamList> =
  Entries extends Entry<infer Name, infer List, infer Inner>
    ? unknown extends Inner
      ? { name: `${Prefix}${string}`; params: UnknownParams }
      : [Inner] extends [never]
        ? Name extends string
          ? { name: `${Prefix}${Name}`; params: [...Above, ...List] }
          : never
        : Inner extends Contents<infer Children, infer AppName, infer Namespace>
          ? Routes<Children, `${Prefix}${Qualifier<AppName | Namespace>}`, [...Above, ...List]>
          : never
    : never;

type Qualifier<Names> = [Names] extends [undefined] ? '' : `${Extract<Names, string>}:`;

type AllRoutes<Entries> = Routes<Entries, '', []>;

/** Each qualified name that the types can see, with the parameters of every route that has it. */
type ByName<Entries> = {
  [Route in AllRoutes<Entries> as IsDynamic<Route['name']> extends true ? never : Route['name']]: Route['params'];
};

/** Such as `blog:${string}`, for the parts of a table that the types cannot see into. */
type Unseen<Route> = Route extends { name: infer Name extends string }
  ? IsDynamic<Name> extends true
    ? [Name]
    : never
  : never;

// The conditional makes errors list the names, in place of naming this alias.
type Known<Entries> = keyof ByName<Entries> extends infer Names ? Names & string : never;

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

/** Anything but a name that is both literal and unknown. */
type Accepted<Entries, Target> = Target extends string
  ? IsDynamic<Target> extends true
    ? Target
    : Target extends Known<Entries>
      ? Target
      : true extends MayBeUnseen<Target, Unseen<AllRoutes<Entries>>, Namespaces<Known<Entries>>>
        ? Target
        : Known<Entries>
  : Target;

type ParamsFor<Entries, Target> = Target extends string
  ? IsDynamic<Target> extends true
    ? UnknownParams
    : Target extends Known<Entries>
      ? ByName<Entries>[Target & keyof ByName<Entries>]
      : UnknownParams
  : UnknownParams;

// Likewise, the conditional makes errors spell the object out.
type Flat<T> = T extends unknown ? { [K in keyof T]: T[K] } : never;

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

type Arguments<List> =
  true extends NeedsNothing<List>
    ? [params?: Complete<List> | null, options?: ReverseOptions]
    : [params: Complete<List>, options?: ReverseOptions];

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
export interface PartialUrl<List = UnknownParams> {
  (...args: Arguments<List>): string;
  partial<const Given extends ReverseParams>(
    params: Step<Given, List>,
    options?: ReverseOptions,
  ): PartialUrl<Remaining<List, Given>>;
}

/** A URL that is reversed each time that it is read. */
export interface LazyUrl {
  toString(): string;
  toJSON(): string;
}

export type ReverseTarget = string | AnyTarget | LazyUrl;

export type ReverseCall<Entries, Result> = <const Target extends ReverseTarget>(
  nameOrView: Accepted<Entries, Target>,
  ...args: Arguments<ParamsFor<Entries, Target>>
) => Result;

export interface Reverse<Entries = Entry> {
  <const Target extends ReverseTarget>(
    nameOrView: Accepted<Entries, Target>,
    ...args: Arguments<ParamsFor<Entries, Target>>
  ): string;
  /** Gives `undefined` in place of NoReverseMatch. */
  readonly maybe: ReverseCall<Entries, string | undefined>;
  /** Takes the parameters over several steps. */
  readonly partial: <const Target extends ReverseTarget, const Given extends ReverseParams = Record<never, never>>(
    nameOrView: Accepted<Entries, Target>,
    params?: Step<Given, ParamsFor<Entries, Target>>,
    options?: ReverseOptions,
  ) => PartialUrl<Remaining<ParamsFor<Entries, Target>, Given>>;
  /** The URL of the route that the request has matched, with these parameters changed. `null` drops one. */
  readonly current: (params?: ReverseParams | null, options?: CurrentOptions) => string;
  /** Whether the request has matched that route, with these values. `'blog:*'` is any route in a namespace. */
  readonly isCurrent: <const Target extends string>(
    name: Target extends Wildcard<Entries> ? Target : Accepted<Entries, Target> | Wildcard<Entries>,
    params?: Incomplete<ParamsFor<Entries, Target>> | null,
  ) => boolean;
}

type Wildcard<Entries> = `${Namespaces<Known<Entries>>}*`;

/** The signature that the implementations work with. */
export type LooseCall<Result> = (target: unknown, params?: ReverseParams | null, options?: ReverseOptions) => Result;
