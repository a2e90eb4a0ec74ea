import type { HostConstraint } from '../../constraints/host';
import { hasDotSegment, type Filler } from '../../patterns/filler';
import { everyPart, isSelfContained } from '../../syntax/model';
import { Blank, type Whereabouts } from './blank';
import { hasLoneSurrogate, quotePath } from '../quote';

/** A value's place in the text, with what follows it. */
export interface Gap {
  readonly name: string;
  /** The index of that name among the route's keys. */
  readonly key: number;
  readonly blank: Blank;
  after: string;
  next: Gap | undefined;
}

export interface Line {
  start: string;
  first: Gap | undefined;
}

export interface Outline {
  readonly path: Line;
  readonly host: Line | undefined;
}

/** Whether each of its spellings fits it, as long as each value fits its own group. */
export function isOrdinary({ pattern: { parts } }: Filler): boolean {
  const body = parts.at(-1)?.kind === 'end' ? parts.slice(0, -1) : parts;
  const isWritable = (text: string): boolean => text !== '' && !text.includes('\0') && !hasLoneSurrogate(text);
  return (
    isSelfContained(body) &&
    everyPart(body).every((part) =>
      part.kind === 'repeat'
        ? part.max !== 0
        : part.kind === 'set'
          ? isWritable(part.sample)
          : part.kind !== 'text' || isWritable(part.text),
    )
  );
}

/** A filler's spelling: its text at the even indexes, and between them the index of each parameter. */
interface Sketch {
  readonly filler: Filler;
  readonly pieces: readonly string[];
  readonly where: Whereabouts;
}

/** Null if the route cannot be written with the keys that are `given`, and undefined if no outline will do. */
export function drawOutline(
  fillers: readonly Filler[],
  host: HostConstraint | undefined,
  labels: readonly Filler[],
  given: readonly string[],
  keys: readonly string[],
): Outline | null | undefined {
  const sketch = (filler: Filler, where: Whereabouts): Sketch => ({
    filler,
    where,
    pieces: filler.outline(given, (index) => `\0${index}\0`)?.split('\0') ?? [],
  });
  const inPath = fillers.map((filler) => sketch(filler, 'path'));
  const inHost = labels.map((label, index) => sketch(label, index === host?.domainAt ? 'domain' : 'host'));
  if ([...inPath, ...inHost].some(({ pieces }) => pieces.length === 0)) return null;

  // A value that is not written belongs to a group inside another, and has to be found there.
  const writesAll = ({ filler, pieces }: Sketch): boolean =>
    filler.keys.every(
      (key, index) => !given.includes(key) || pieces.some((piece, at) => at % 2 === 1 && Number(piece) === index),
    );
  const samples = inPath.map(({ pieces }) => pieces.map((piece, at) => (at % 2 === 0 ? piece : 'x')).join(''));
  if (
    !inPath.every(writesAll) ||
    [...samples, samples.join('')].some(hasDotSegment) ||
    samples.join('').startsWith('/')
  )
    return undefined;

  return { path: lineOf('/', inPath, '', keys), host: host && lineOf('', inHost, '.', keys) };
}

function lineOf(start: string, sketches: readonly Sketch[], separator: string, keys: readonly string[]): Line {
  const gaps: Gap[] = [];
  for (const [position, { filler, pieces, where }] of sketches.entries()) {
    for (const [at, piece] of pieces.entries()) {
      const last = gaps.at(-1);
      if (at % 2 === 0) {
        const text = (at === 0 && position > 0 ? separator : '') + (where === 'path' ? quotePath(piece) : piece);
        if (last) last.after += text;
        else start += text;
        continue;
      }
      const index = Number(piece);
      const key = keys.indexOf(filler.keys[index]);
      const blank = Blank.for(filler.captures[index].parts, filler.pattern.parameters[index], where);
      gaps.push({ name: keys[key], key, blank, after: '', next: undefined });
      if (last) last.next = gaps.at(-1);
    }
  }
  return { start, first: gaps.at(0) };
}
