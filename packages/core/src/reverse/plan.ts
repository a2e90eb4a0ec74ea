import { parseAuthority } from '../constraints/authority';
import { Condition, type Constraint, type Draft } from '../constraints/constraint';
import { describeChain } from '../constraints/describe';
import { HostConstraint } from '../constraints/host';
import { PathConstraint } from '../constraints/path';
import { SchemeConstraint } from '../constraints/scheme';
import { joinPatterns } from '../patterns/join';
import { hasDotSegment, Refusal, Filler, type Values } from '../patterns/filler';
import { END, type Pattern } from '../syntax/model';
import type { Resolver } from '../urlconf/resolver';
import { sameValue, show, showAll, type Params } from '../values';
import { positionsIn, type Position } from './positions';
import { hasLoneSurrogate, queryAsObject } from './quote';

/** What reversing needs of a route. An endpoint has it, and so has a route read from a manifest. */
export interface Reversible {
  readonly constraints: readonly Constraint[];
  /** The constraints once for each host, if the route may be on several. */
  readonly constraintsByHost?: readonly (readonly Constraint[])[];
  /** As a match holds them. */
  readonly extraKwargs: Readonly<Params>;
  /** As Django's reverse compares them. */
  readonly tieBreakers: Readonly<Params>;
  readonly language: string | undefined;
  readonly defaultLanguage: string | undefined;
  readonly tenancy?: unknown;
  readonly resolver?: Resolver | undefined;
}

/** A route prepared for reversing. */
export class Plan implements Reversible {
  readonly extraKwargs: Readonly<Params>;
  readonly tieBreakers: Readonly<Params>;
  readonly language: string | undefined;
  readonly defaultLanguage: string | undefined;
  readonly tenancy: unknown;
  readonly resolver: Resolver | undefined;
  /** Every parameter in order, nested groups included. */
  readonly keys: readonly string[];
  readonly positions: readonly Position[];
  readonly extrasDiffer: boolean;
  readonly pieces: readonly (Filler | Constraint)[];

  /** `constraints` are the route's, on one of its hosts. */
  constructor(
    route: Reversible,
    readonly constraints = route.constraints,
  ) {
    this.extraKwargs = route.extraKwargs;
    this.tieBreakers = route.tieBreakers;
    this.language = route.language;
    this.defaultLanguage = route.defaultLanguage;
    this.tenancy = route.tenancy;
    this.resolver = route.resolver;
    this.extrasDiffer = !sameValue(this.extraKwargs, this.tieBreakers);
    this.pieces = piecesOf(constraints);
    this.keys = [
      ...new Set(this.pieces.flatMap((piece) => (piece instanceof Filler ? piece.keys : (piece.params ?? [])))),
    ];
    this.positions = this.pieces.flatMap(positionsOf);
  }

  describe(): string {
    return describeChain(this.constraints) + (this.resolver?.describe() ?? '');
  }

  /** `tail` is what a custom resolver adds. */
  build(values: Values, tail = ''): Draft | Refusal {
    const draft: Draft = { path: '' };
    for (const piece of this.pieces) {
      const written = piece instanceof Filler ? piece.fill(values) : construct(piece, draft, values);
      if (written instanceof Refusal) return written;
      draft.path += written;
    }
    draft.path += tail;
    const fault = faultOf(draft);
    return fault === undefined ? draft : new Refusal(fault);
  }
}

/** Neighbouring path patterns become one filler. Constraints that write nothing are dropped. */
function piecesOf(constraints: readonly Constraint[]): (Filler | Constraint)[] {
  const pieces: (Filler | Constraint)[] = [];
  let patterns: Pattern[] = [];
  let unnamed = 0;
  const endRow = (): void => {
    if (patterns.length === 0) return;
    const joined = joinPatterns(patterns);
    // A prefix matches its own text with anything after it, which would let any last value through.
    const isPrefix = patterns.at(-1)?.syntax === 'route' && joined.parts.at(-1)?.kind !== 'end';
    pieces.push(new Filler(isPrefix ? { ...joined, parts: [...joined.parts, END] } : joined, unnamed));
    unnamed += joined.parameters.filter(({ name }) => name === undefined).length;
    patterns = [];
  };
  for (const constraint of constraints) {
    if (constraint instanceof PathConstraint) {
      patterns.push(constraint.pattern);
    } else if (!(constraint instanceof Condition) || constraint instanceof HostConstraint) {
      endRow();
      pieces.push(constraint);
    } else if (constraint instanceof SchemeConstraint) {
      pieces.push(constraint);
    }
  }
  endRow();
  return pieces;
}

function positionsOf(piece: Filler | Constraint): Position[] {
  if (piece instanceof Filler) return positionsIn(piece);
  const slots = (piece.params ?? []).map((key) => ({ key, fits: () => true }));
  // Only its construct() knows whether a user's constraint can do without a parameter.
  return piece instanceof HostConstraint ? slots : slots.map((slot) => ({ options: [[slot], []] }));
}

function construct(constraint: Constraint, draft: Draft, values: Values): '' | Refusal {
  const { params: keys = [] } = constraint;
  const params = Object.fromEntries(keys.filter((key) => values.has(key)).map((key) => [key, values.get(key)]));
  const earlier = draft.query;
  draft.query = { ...earlier };
  const isWritten = constraint.construct(draft, params);
  // Assigning a query must not drop what an include above has written.
  draft.query = { ...earlier, ...queryAsObject(draft.query) };
  if (isWritten) return '';
  const missing = keys.filter((key) => !values.has(key));
  const lacking = missing.length > 0 ? `, with no value for ${showAll(missing)}` : '';
  return new Refusal(`${constraint.describe()} refuses ${show(params)}${lacking}`);
}

/** Why a client could not follow the URL to its route. */
function faultOf({ path, host, scheme }: Draft): string | undefined {
  if (hasLoneSurrogate(path)) return `${show(path)} holds a lone surrogate, which no URL can carry`;
  if (path.includes('\0')) return `${show(path)} holds a NUL character`;
  if (hasDotSegment(path)) return `${show(path)} has a dot segment ('.' or '..'), which clients remove`;
  if (host !== undefined && !parseAuthority(host)) return `${show(host)} is not a host`;
  return scheme !== undefined && !/^[a-z][a-z\d+.-]*$/.test(scheme) ? `${show(scheme)} is not a scheme` : undefined;
}
