import { HostConstraint } from '../../constraints/host';
import { SchemeConstraint } from '../../constraints/scheme';
import { hasDotSegment, type Filler } from '../../patterns/filler';
import { BUILTIN_CONVERTERS } from '../../syntax/builtin-converters';
import { everyPart, isSelfContained } from '../../syntax/model';
import { isAbsent } from '../../values';
import type { Piece, Plan, Values } from '../plan';
import { hasLoneSurrogate, quotePath } from '../quote';
import { Blank, type UrlPart } from './blank';

/** Where one value goes, with the quoted text that follows it. */
export interface Gap {
  readonly key: string;
  /** Its index among the plan's texts. */
  readonly parameter: number;
  readonly blank: Blank;
  readonly after: string;
  /** On the last gap of a host's name, the text that the path begins with. */
  readonly startOfPath: string | undefined;
  readonly next: Gap | undefined;
}

export interface SiteOutline {
  readonly scheme: string | undefined;
  readonly fixedName: string | undefined;
  readonly port: string | undefined;
  readonly hasDomain: boolean;
}

/** A route's URL for one choice of given keys: the gaps of the host's name, and then those of the path. */
export interface Outline {
  /** The text before the first gap. */
  readonly start: string;
  readonly first: Gap | undefined;
  readonly site: SiteOutline | undefined;
}

/** Whether the route is one path, with a host and a scheme at most, and fits any texts that fit their own groups. */
export function canOutline({ pieces, resolver }: Plan): boolean {
  const count = (test: (piece: Piece) => boolean): number => pieces.filter(test).length;
  const paths = count(({ constraint }) => !constraint);
  const hosts = count(({ constraint }) => constraint instanceof HostConstraint);
  const schemes = count(({ constraint }) => constraint instanceof SchemeConstraint);
  const isUsual = !resolver && hosts <= 1 && paths + hosts + schemes === pieces.length;
  return isUsual && pieces.every(({ fillers }) => fillers.every(isOrdinary));
}

function isOrdinary({ pattern: { parts } }: Filler): boolean {
  const body = parts.at(-1)?.kind === 'end' ? parts.slice(0, -1) : parts;
  const isWritable = (text: string): boolean => text !== '' && !text.includes('\0') && !hasLoneSurrogate(text);
  return (
    isSelfContained(body) &&
    everyPart(body).every((part) => {
      if (part.kind === 'repeat') return part.max !== 0;
      return part.kind === 'set' ? isWritable(part.sample) : part.kind !== 'text' || isWritable(part.text);
    })
  );
}

/** One filler's text at the even indexes of `cuts`, and between them the index of each parameter that it writes. */
interface Sketch {
  readonly filler: Filler;
  readonly cuts: readonly string[];
  /** How many of the plan's texts belong to the fillers before it. */
  readonly offset: number;
  readonly where: UrlPart;
}

/** For keys that the plan has accepted. Null if no outline will do. */
export function drawOutline({ pieces, keys }: Plan, values: Values): Outline | null {
  const constraints = pieces.map(({ constraint }) => constraint);
  const host = constraints.find((constraint) => constraint instanceof HostConstraint);
  const scheme = constraints.findLast((constraint) => constraint instanceof SchemeConstraint)?.name;
  const inPath: Sketch[] = [];
  const inHost: Sketch[] = [];
  let offset = 0;
  for (const { constraint, fillers } of pieces) {
    for (const [label, filler] of fillers.entries()) {
      const marks = filler.keys.map((key, index) => (isAbsent(values[keys.indexOf(key)]) ? undefined : `\0${index}\0`));
      const [draft] = filler.drafts(marks);
      // A value that is not written belongs to a group inside another, and has to be found there.
      if (marks.some((mark) => mark !== undefined && !draft.includes(mark))) return null;
      const where = !constraint ? 'path' : label === host?.domainAt ? 'domain' : 'host';
      (constraint ? inHost : inPath).push({ filler, cuts: draft.split('\0'), offset, where });
      offset += marks.length;
    }
  }

  const samples = inPath.map(({ cuts }) => cuts.map((cut, at) => (at % 2 === 0 ? cut : 'x')).join(''));
  if ([...samples, samples.join('')].some(hasDotSegment) || samples.join('').startsWith('/')) return null;
  const path = lineOf('/', inPath, '', keys);
  const { start, first } = host?.params.length ? lineOf('', inHost, '.', keys, path) : path;
  const site = { scheme, fixedName: host?.fixedName, port: host?.port, hasDomain: (host?.domainAt ?? -1) >= 0 };
  return { start, first, site: host || scheme ? site : undefined };
}

type Line = Omit<Outline, 'site'>;

/** A host's name is given the `path` that follows it. */
function lineOf(
  start: string,
  sketches: readonly Sketch[],
  separator: string,
  keys: readonly string[],
  path?: Line,
): Line {
  const texts = [start];
  const written: [sketch: Sketch, parameter: number][] = [];
  for (const [position, sketch] of sketches.entries()) {
    const { cuts, where } = sketch;
    if (position > 0) texts[written.length] += separator;
    for (const [at, cut] of cuts.entries()) {
      if (at % 2 === 0)
        texts[written.length] = (texts[written.length] ?? '') + (where === 'path' ? quotePath(cut) : cut);
      else written.push([sketch, Number(cut)]);
    }
  }
  const first = written.reduceRight<Gap | undefined>((next, [{ filler, offset, where }, own], index) => {
    const [before, after] = texts.slice(index);
    const isFirst = index === 0 && before === '/';
    const guardsStart = isFirst || before.endsWith('.');
    const guardsEnd = after.startsWith('.');
    const isAlone = isFirst && after === '' && !next;
    const mayBeEmpty = where === 'path' && (isAlone || !(guardsStart || guardsEnd));
    const { converter, countsUnits = false } = filler.pattern.parameters[own];
    const isInteger = converter?.toUrl === BUILTIN_CONVERTERS.int.toUrl;
    const blank = Blank.for(filler.captures[own].parts, {
      where,
      isInteger,
      countsUnits,
      guardsStart,
      guardsEnd,
      mayBeEmpty,
    });
    const startOfPath = index === written.length - 1 ? path?.start : undefined;
    return { key: keys[keys.indexOf(filler.keys[own])], parameter: offset + own, blank, after, startOfPath, next };
  }, path?.first);
  return { start: texts[0], first };
}
