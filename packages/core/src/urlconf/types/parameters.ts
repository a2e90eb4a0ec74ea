// Reads a route's parameters from the literal type of its text.
import type { Constraint } from '../../constraints/constraint';

/** What each converter gives. Augment it for your own: `interface ConverterTypes { date: Date }`. */
export interface ConverterTypes {
  str: string;
  int: number;
  slug: string;
  uuid: string;
  path: string;
}

/**
 * A view always receives all but the `optional` ones. `reverse` insists only on the `required` ones: a `nested`
 * group can follow from another, a `sticky` one from the request, and an `extra` from the route's kwargs.
 */
export type Presence = 'required' | 'optional' | 'nested' | 'sticky' | 'extra';

export interface Param<Name extends string = string, Value = unknown, Input = Value, Is extends Presence = Presence> {
  readonly name: Name;
  readonly value: Value;
  /** What `reverse` takes for it. */
  readonly input: Input;
  readonly presence: Is;
}

export type ParamList = readonly Param[];

/** Stands for whatever parameters the types cannot see. */
export type UnknownParams = [Param<string, unknown, unknown, 'optional'>];

type Placeholder<Text extends string> = Text extends `${infer Converter}:${infer Name}`
  ? Param<Name, ValueOf<Converter>, ValueOf<Converter>, 'required'>
  : Param<Text, string, string, 'required'>;

/** `segment` is not in ConverterTypes, so that a user's converter of that name can be. */
export type ValueOf<Converter> = Converter extends keyof ConverterTypes
  ? ConverterTypes[Converter]
  : Converter extends 'segment'
    ? string
    : unknown;

// The conditional makes errors spell the object out.
export type Flat<T> = T extends unknown ? { [K in keyof T]: T[K] } : never;

/** True for `string`, and for a template such as `${string}/edit/`. */
export type IsDynamic<Text extends string> = Record<never, never> extends Record<Text, true> ? true : false;

export type PathParams<Route extends string> = IsDynamic<Route> extends true ? UnknownParams : Placeholders<Route, []>;

type Placeholders<Text, Found extends ParamList> = Text extends `${string}<${infer Inside}>${infer Rest}`
  ? Placeholders<Rest, [...Found, Placeholder<Inside>]>
  : Found;

/** In a host, `domain` gives a string, unless it is a converter of the user's. */
export type HostParams<Text extends string> = 'domain' extends keyof ConverterTypes
  ? PathParams<Text>
  : PathParams<Text extends `${infer Before}<domain:${infer After}` ? `${Before}<${After}` : Text>;

export type RegexParams<Regex> = Regex extends string
  ? IsDynamic<Regex> extends true
    ? UnknownParams
    : Scan<Regex, [], false, []>
  : UnknownParams;

type Group<Name extends string, Is extends Presence> = Param<Name, string, string | number, Is>;
type Positional = `_${number}`;

/** An open group: its name if it captures, and the state of the sequence around it. */
type Frame = [name: string | undefined, before: ParamList, alternates: boolean];

type Mark<List, Is extends Presence> = List extends readonly [infer First extends Param, ...infer Rest]
  ? [Group<First['name'], First['presence'] extends 'optional' ? 'optional' : Is>, ...Mark<Rest, Is>]
  : [];

type Settle<List extends ParamList, Optional extends boolean> = Optional extends true ? Mark<List, 'optional'> : List;

type Close<Name, Inner extends ParamList> = Name extends string
  ? Inner extends []
    ? [Group<Name, Name extends Positional ? 'optional' : 'required'>]
    : Mark<[Group<Name, Name extends Positional ? 'optional' : 'required'>, ...Inner], 'nested'>
  : Inner;

type IsSkippable<After> = After extends `${'?' | '*' | '{0' | '{,'}${string}` ? true : false;

type AfterClass<Text> = Text extends `${infer Char}${infer Rest}`
  ? Char extends ']'
    ? Rest
    : AfterClass<Char extends '\\' ? DropOne<Rest> : Rest>
  : '';

type DropOne<Text> = Text extends `${string}${infer Rest}` ? Rest : '';

type Scan<
  Text,
  Found extends ParamList,
  Alternates extends boolean,
  Open extends Frame[],
> = Text extends `${infer Char}${infer Rest}`
  ? Char extends '('
    ? Rest extends `?${'<=' | '<!'}${string}`
      ? Scan<Rest, [], false, [[undefined, Found, Alternates], ...Open]>
      : Rest extends `?${'P<' | '<'}${infer Name}>${infer Body}`
        ? Scan<Body, [], false, [[Name, Found, Alternates], ...Open]>
        : Scan<Rest, [], false, [[Rest extends `?${string}` ? undefined : Positional, Found, Alternates], ...Open]>
    : Char extends ')'
      ? Open extends [infer Top extends Frame, ...infer Outer extends Frame[]]
        ? Scan<Rest, [...Top[1], ...Settle<Close<Top[0], Settle<Found, Alternates>>, IsSkippable<Rest>>], Top[2], Outer>
        : UnknownParams
      : Scan<
          Char extends '\\' ? DropOne<Rest> : Char extends '[' ? AfterClass<Rest> : Rest,
          Found,
          Char extends '|' ? true : Alternates,
          Open
        >
  : Settle<Found, Alternates>;

export type TemplateParams<Text extends string> = IsDynamic<Text> extends true ? UnknownParams : Expressions<Text, []>;

type Expressions<Text, Found extends ParamList> = Text extends `${string}{${infer Inside}}${infer Rest}`
  ? Expressions<Rest, [...Found, ...(Inside extends `/${infer List}` ? Names<List, 'optional'> : Names<Inside>)]>
  : Found;

type Names<List extends string, Is extends Presence = 'required'> = List extends `${infer Name},${infer Rest}`
  ? [Group<Name, Is>, ...Names<Rest, Is>]
  : [Group<List, Is>];

declare const captures: unique symbol;

/** A constraint whose parameters the types know. */
export interface TypedConstraint<List extends ParamList> extends Constraint {
  readonly [captures]: List;
}

export type ConstraintParams<Given> = Given extends readonly []
  ? []
  : Given extends readonly [infer First, ...infer Rest]
    ? [...ConstraintParams<First>, ...ConstraintParams<Rest>]
    : Given extends TypedConstraint<infer List>
      ? List
      : Given extends { readonly params: infer Keys extends readonly [string, ...string[]] }
        ? { -readonly [K in keyof Keys]: Param<Keys[K], unknown, unknown, 'required'> }
        : Given extends readonly unknown[]
          ? UnknownParams
          : 'params' extends keyof Given
            ? UnknownParams
            : [];

export type ExtraParams<Kwargs> = [keyof Kwargs] extends [never]
  ? []
  : [{ [Name in keyof Kwargs & string]: Param<Name, Kwargs[Name], unknown, 'extra'> }[keyof Kwargs & string]];

export type WithSticky<List extends ParamList, Sticky> = [Sticky] extends [never]
  ? List
  : {
      [K in keyof List]: List[K] extends Param<infer Name extends Sticky & string, infer Value, infer Input, 'required'>
        ? Param<Name, Value, Input, 'sticky'>
        : List[K];
    };

/** Marks `params` that have names which the types cannot see, as those of a RegExp. */
export declare const unseen: unique symbol;

/** The `params` that a view receives. */
export type ViewParams<List extends ParamList> = {
  [P in List[number] as IsDynamic<P['name']> extends true ? never : P['name']]: P['presence'] extends 'optional'
    ? P['value'] | undefined
    : P['value'];
} & UnseenMark<List[number]>;

type UnseenMark<Each extends Param> = true extends (Each extends Param ? IsDynamic<Each['name']> : never)
  ? { [unseen]?: true }
  : unknown;
