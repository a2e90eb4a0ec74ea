// The quick way to build a path. Which text stands around a route's values depends only on which keys are given, so it
// is worked out once for each such choice, as an outline. A path is then the outline with each value's text checked and
// quoted on its own. That is the plain plan's answer whenever every text fits its own group. If one does not, the plain
// plan is given the same texts, so the errors are its own and no converter runs twice.
import { parseAuthority } from '../../constraints/authority';
import type { Constraint } from '../../constraints/constraint';
import { Refusal } from '../../patterns/refusal';
import { isBuiltin } from '../../syntax/builtin-converters';
import { isAbsent, isList, type ReverseParams } from '../../values';
import type { SitePath } from '../finish';
import { Plan, type Built, type Reversible, type Values } from '../plan';
import { canOutline, drawOutline, type Gap, type Outline, type SiteOutline } from './outline';

/** Which keys a call gives is noted as the bits of one small integer, so a route with more has no outlines. */
const MOST_KEYS = 30;
const MOST_OUTLINES = 64;
const LONGEST_HOST = 253;

export class QuickPlan extends Plan {
  // The outline for a call that gives every key, which `buildInOrder` uses. It is spread over three fields, so that a
  // link need not fetch another object from memory.
  private readonly start: string | undefined;
  private readonly first: Gap | undefined;
  private readonly site: SiteOutline | undefined;
  /** Whether each key has one parameter, whose converter is built in. A string or a number is then its own text. */
  private readonly takesValuesAsTexts: boolean;
  /** By the keys that are given. Null where it takes the plain plan. */
  private readonly outlines: (Outline | Refusal | null | undefined)[] = [];
  private outlinesLeft: number;

  constructor(route: Reversible, constraints: readonly Constraint[]) {
    super(route, constraints);
    const { keys, parameters, tieBreakers, extraKwargs } = this;
    this.takesValuesAsTexts =
      parameters.length === keys.length &&
      parameters.every(({ key, converter }, index) => key === index && (!converter || isBuiltin(converter)));
    this.outlinesLeft = keys.length <= MOST_KEYS && canOutline(this) ? MOST_OUTLINES : 0;
    const hasOneReading = !keys.some((key) => Object.hasOwn(tieBreakers, key) || Object.hasOwn(extraKwargs, key));
    const whole = this.takesValuesAsTexts && hasOneReading ? this.outlineFor(keys) : null;
    if (whole && !(whole instanceof Refusal)) ({ start: this.start, first: this.first, site: this.site } = whole);
  }

  /** For params that have every key, in the route's order. It runs no converter, so a failed try has no side effect. Inside for-in, V8 reads a value without looking it up. */
  override buildInOrder(params: ReverseParams): Built | undefined {
    let line = this.start;
    let name: string | undefined;
    let gap = this.first;
    if (line === undefined) return undefined;
    if (isList(params)) return params.length === 0 && gap === undefined ? onSite(this.site, name, line) : undefined;
    for (const key in params) {
      if (gap === undefined || key !== gap.key || !Object.prototype.hasOwnProperty.call(params, key)) return undefined;
      if ((line = append(line, gap, params[key])) === undefined) return undefined;
      if (gap.startOfPath !== undefined) {
        name = line;
        line = gap.startOfPath;
      }
      gap = gap.next;
    }
    return gap === undefined ? onSite(this.site, name, line) : undefined;
  }

  override build(values: Values, tail?: string): Built {
    const outline = this.outlineFor(values);
    if (outline === null) return super.build(values, tail);
    if (!('start' in outline)) return outline;
    return (this.takesValuesAsTexts ? fill(outline, values) : undefined) ?? this.convertAndFill(outline, values);
  }

  private convertAndFill(outline: Outline, values: Values): Built {
    const texts = this.convert(values);
    return texts instanceof Refusal ? texts : (fill(outline, texts) ?? this.write(values, texts, ''));
  }

  private outlineFor(values: Values): Outline | Refusal | null {
    let given = 0;
    for (let index = 0; index < values.length; index++) if (!isAbsent(values[index])) given |= 1 << index;
    const known = this.outlines[given];
    if (known !== undefined || this.outlinesLeft === 0) return known ?? null;
    this.outlinesLeft--;
    return (this.outlines[given] = this.checkKeys(values) ?? drawOutline(this, values));
  }
}

function fill({ start, first, site }: Outline, texts: readonly unknown[]): Built | undefined {
  let line: string | undefined = start;
  let name: string | undefined;
  for (let gap = first; gap !== undefined; gap = gap.next) {
    if ((line = append(line, gap, texts[gap.parameter])) === undefined) return undefined;
    if (gap.startOfPath !== undefined) {
      name = line;
      line = gap.startOfPath;
    }
  }
  return onSite(site, name, line);
}

/** Adds a value and the literal text after it. Undefined if the value is left to the plain plan. */
function append(line: string, { blank, after }: Gap, text: unknown): string | undefined {
  const quoted = typeof text === 'string' ? blank.quote(text) : blank.quoteNumber(text);
  return quoted === undefined ? undefined : line + quoted + after;
}

function onSite(site: SiteOutline | undefined, name: string | undefined, line: string): Built | undefined {
  // eslint-disable-next-line no-restricted-syntax -- the outline and its blanks leave a second slash to the plain plan
  const path = line as SitePath;
  if (site === undefined) return path;
  const isHost = name === undefined || (site.hasDomain ? isDomain(name) : name.length <= LONGEST_HOST);
  return isHost ? { scheme: site.scheme, name: name ?? site.fixedName, port: site.port, path } : undefined;
}

const isDomain = (name: string): boolean => name.length <= LONGEST_HOST && parseAuthority(name)?.name === name;
