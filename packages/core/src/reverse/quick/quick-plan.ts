// The quick way to reverse. Which text stands around a route's values depends only on which of them are given. So for
// each such choice the full procedure is asked once for its outline, and after that a URL is the outline with each
// value checked and quoted on its own. That is the full procedure's answer whenever every value fits its own group.
// Anything less certain is left to the full procedure, which also explains every failure.
import { parseAuthority } from '../../constraints/authority';
import { HostConstraint } from '../../constraints/host';
import { SchemeConstraint } from '../../constraints/scheme';
import { hasDotSegment, Filler } from '../../patterns/filler';
import { getOwn, isAbsent, isList, sameValue, type Params, type ReverseParams } from '../../values';
import { writeSite, type ReverseContext } from '../context';
import { drawOutline, isOrdinary, type Gap, type Line, type Outline } from './outline';
import type { Plan } from '../plan';
import { spread } from '../positions';
import { escapeSecondSlash } from '../quote';
import { mergeDefaults } from '../reverser';

/** The keys that are given are the bits of a number. */
const MOST_KEYS = 30;
const MOST_OUTLINES = 64;
const LONGEST_HOST = 253;

/** The engine's one copy of a property name, which compares with a key by address and not letter by letter. */
const asPropertyKey = (name: string): string => Object.keys({ [name]: true })[0];

/** To add an empty string costs a call all the same, and most prefixes and many endings are empty. */
const join = (left: string, right: string): string =>
  right.length === 0 ? left : left.length === 0 ? right : left + right;

export function writerFor(plan: Plan): Writer | undefined {
  const { pieces, keys, resolver, tieBreakers } = plan;
  const fillers = pieces.filter((piece) => piece instanceof Filler);
  const hosts = pieces.filter((piece) => piece instanceof HostConstraint);
  const schemes = pieces.filter((piece) => piece instanceof SchemeConstraint);
  const labels = hosts.flatMap((host) => host.labels.map(({ pattern }) => new Filler(pattern)));
  const isUsual = fillers.length + hosts.length + schemes.length === pieces.length && hosts.length <= 1 && !resolver;
  if (!isUsual || keys.length > MOST_KEYS || keys.some((key) => Object.hasOwn(tieBreakers, key))) return undefined;
  return [...fillers, ...labels].every(isOrdinary)
    ? new Writer(plan, fillers, hosts.at(0), labels, schemes.at(-1)?.name)
    : undefined;
}

export class Writer {
  private readonly keys: readonly string[];
  /** Null for keys that the route cannot be written with. */
  private readonly outlines = new Map<number, Outline | null | undefined>();
  // The outline for all the keys, laid out flat. `start` is undefined if there is none.
  private readonly start: string | undefined;
  private readonly first: Gap | undefined;
  private readonly hostLine: Line | undefined;
  private readonly keyCount: number;
  /** Whether it asks for no host and no scheme. */
  private readonly isAnywhere: boolean;

  constructor(
    private readonly plan: Plan,
    private readonly fillers: readonly Filler[],
    private readonly host: HostConstraint | undefined,
    private readonly labels: readonly Filler[],
    private readonly scheme: string | undefined,
  ) {
    this.keys = plan.keys.map(asPropertyKey);
    const outline = this.outlineFor(2 ** this.keys.length - 1);
    this.start = outline?.path.start;
    this.first = outline?.path.first;
    this.keyCount = this.keys.length;
    this.hostLine = outline?.host;
    this.isAnywhere = host === undefined && scheme === undefined;
  }

  /** Null if the route certainly refuses these parameters, and undefined if it takes the full procedure to say. */
  write(
    params: ReverseParams,
    absolute: boolean,
    context: ReverseContext,
    more?: Readonly<Params>,
  ): string | null | undefined {
    let url: string | undefined;
    if (this.start !== undefined && !Array.isArray(params))
      url = this.writeInOrder(params as Params, absolute, context);
    else if (
      this.start !== undefined &&
      context.defaults === undefined &&
      more === undefined &&
      (params as unknown[]).length === this.keyCount
    )
      url = this.writeByPosition(params as readonly unknown[], absolute, context);
    return url ?? this.writeAnyhow(params, mergeDefaults(context.defaults, more), absolute, context);
  }

  /** Most calls give every key, in the route's order. Inside for-in the engine reads a value without looking it up. */
  private writeInOrder(params: Readonly<Params>, absolute: boolean, context: ReverseContext): string | undefined {
    let name = this.hostLine?.start;
    let inHost = this.hostLine?.first;
    let path = this.start as string;
    let inPath = this.first;
    for (const key in params) {
      const gap = inHost ?? inPath;
      if (gap === undefined || key !== gap.name || !Object.prototype.hasOwnProperty.call(params, key)) return undefined;
      const value = params[key];
      const text = value === undefined || value === null ? undefined : gap.blank.write(value, false);
      if (text === undefined) return undefined;
      if (gap === inHost) {
        name = name + text + gap.after;
        inHost = gap.next;
      } else {
        path = join(path + text, gap.after);
        inPath = gap.next;
      }
    }
    if (inHost !== undefined || inPath !== undefined) return undefined;
    return this.isAnywhere && !absolute
      ? join(context.prefix, path)
      : this.onSite(name, path, absolute, false, context);
  }

  private writeByPosition(values: readonly unknown[], absolute: boolean, context: ReverseContext): string | undefined {
    const path = fill({ start: this.start as string, first: this.first }, values, false);
    return path && this.onSite(this.hostLine && fill(this.hostLine, values, false), path, absolute, false, context);
  }

  private writeAnyhow(
    params: ReverseParams,
    defaults: Readonly<Params> | undefined,
    absolute: boolean,
    context: ReverseContext,
  ): string | null | undefined {
    const { keys } = this;
    const values = new Array<unknown>(keys.length);
    let given = 0;
    for (let index = 0; defaults !== undefined && index < keys.length; index++)
      if (!isAbsent((values[index] = getOwn(defaults, keys[index])))) given |= 1 << index;
    const hasDefaults = given !== 0;
    given = isList(params) ? this.readPositions(params, values, given) : this.readKeywords(params, values, given);
    if (given < 0) return null;

    const outline = this.outlineFor(given);
    // A default may be what stands in the way, and the full procedure would try without it.
    if (!outline) return hasDefaults ? undefined : outline;
    const path = fill(outline.path, values, false) ?? this.fillWithCare(outline.path, values);
    const name = outline.host && fill(outline.host, values, false);
    return path && this.onSite(name, path, absolute, hasDefaults, context);
  }

  private fillWithCare(line: Line, values: readonly unknown[]): string | undefined {
    const path = this.fillers.length > 1 ? undefined : fill(line, values, true);
    return path === undefined || hasDotSegment(path) ? undefined : escapeSecondSlash(path);
  }

  private onSite(
    name: string | undefined,
    path: string,
    absolute: boolean,
    hasDefaults: boolean,
    context: ReverseContext,
  ): string | undefined {
    const { host, scheme } = this;
    if (this.isAnywhere && !absolute) return context.prefix + path;
    if (host !== undefined && (name === undefined || name.length > LONGEST_HOST)) return undefined;
    // A domain that the request supplied may need checking, which the full procedure does.
    if (host !== undefined && host.domainAt >= 0 && ((absolute && hasDefaults) || parseAuthority(name)?.name !== name))
      return undefined;
    return writeSite(scheme, name, host?.port, absolute, context) + context.prefix + path;
  }

  /** Both readers return the keys that now have values, or -1 if the route cannot take these. */
  private readKeywords(params: Readonly<Params>, values: unknown[], given: number): number {
    const { keys } = this;
    for (const key in params) {
      const value = params[key];
      if (isAbsent(value) || !Object.prototype.hasOwnProperty.call(params, key)) continue;
      const index = keys.indexOf(key);
      if (index >= 0) {
        values[index] = value;
        given |= 1 << index;
      } else if (!sameValue(value, getOwn(this.plan.tieBreakers, key))) {
        return -1;
      }
    }
    return given;
  }

  private readPositions(params: readonly unknown[], values: unknown[], filled: number): number {
    const { keys } = this;
    let given = filled;
    let used = 0;
    for (let index = 0; index < keys.length && params.length > 0; index++)
      if ((filled & (1 << index)) === 0 && !isAbsent((values[index] = params[used++]))) given |= 1 << index;
    if (used === params.length) return given;

    const present = params.filter((value) => !isAbsent(value));
    const reading = spread(this.plan.positions, present, (key) => (filled & (1 << keys.indexOf(key))) !== 0).at(0);
    if (!reading) return -1;
    reading.forEach((key, position) => (values[keys.indexOf(key)] = present[position]));
    return reading.reduce((all, key) => all | (1 << keys.indexOf(key)), filled);
  }

  private outlineFor(given: number): Outline | null | undefined {
    const { outlines } = this;
    const outline = outlines.get(given);
    if (outline !== undefined || outlines.has(given) || outlines.size >= MOST_OUTLINES) return outline;
    const names = this.keys.filter((_, index) => given & (1 << index));
    return outlines.set(given, drawOutline(this.fillers, this.host, this.labels, names, this.keys)).get(given);
  }
}

function fill({ start, first }: Line, values: readonly unknown[], mayBeRisky: boolean): string | undefined {
  let line = start;
  for (let gap = first; gap !== undefined; gap = gap.next) {
    const value = values[gap.key];
    const text = value === undefined || value === null ? undefined : gap.blank.write(value, mayBeRisky);
    if (text === undefined) return undefined;
    line = join(line + text, gap.after);
  }
  return line;
}
