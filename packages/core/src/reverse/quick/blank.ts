import { CharSet, mayHold } from '../../patterns/char-set';
import { PATH_CHARACTERS } from '../../patterns/escapes';
import { wholeTextTest } from '../../patterns/whole-text';
import { writeInteger } from '../../syntax/builtin-converters';
import { everyPart, shortestLength, type Parameter, type Parts } from '../../syntax/model';
import { textOf } from '../../values';
import { ANY_CHARACTER, quote, quotingOf, type Quoting } from '../quote';

const IS_PLAIN = new RegExp(`[${PATH_CHARACTERS}]`);
const IN_PATH = quotingOf((char, escape) => (char === '\0' ? 0 : IS_PLAIN.test(char) ? 1 : escape));
const IN_HOST = quotingOf((char) => (/[A-Z]/.test(char) ? char.toLowerCase() : /[\w-]/.test(char) ? 1 : 0));
const IN_DOMAIN = IN_HOST.with('.'.charCodeAt(0), 1);
const NO_CHARACTER = { has: (): boolean => false };

const QUOTINGS = { path: IN_PATH, host: IN_HOST, domain: IN_DOMAIN };

export type Whereabouts = keyof typeof QUOTINGS;

// A string of more digits than this may be beyond the integers that are exact.
const MOST_SAFE_DIGITS = 15;
const DOT = 46;
const LONGEST = 2 ** 30 - 1;

const shiftsSegments = (text: string): boolean =>
  text === '' || (text.includes('/') && (text.startsWith('/') || text.endsWith('/') || text.includes('/.')));

/** Tables have few distinct parameters, and sharing them keeps their tables in the processor's cache. */
const shared = new Map<string, Blank>();
const converters: unknown[] = [];

/** Turns one parameter's value into quoted text. */
export class Blank {
  /** Whether its text could be empty or hold a slash, and so change where the path's segments begin. */
  private readonly mayShiftSegments: boolean;
  private readonly toUrl: ((value: unknown) => unknown) | undefined;
  private readonly quoting: Quoting | undefined;
  private readonly others: { has(code: number): boolean };
  private readonly min: number;
  private readonly max: number = LONGEST;
  /** For a parameter that is more than a repeated set. */
  private readonly fits: ((text: string) => boolean) | undefined = undefined;

  private constructor(parts: Parts, toUrl: Blank['toUrl'], quoting: Quoting) {
    const repeat = parts.length === 1 && parts[0].kind === 'repeat' ? parts[0] : undefined;
    const { min = 0, max = LONGEST, parts: body = [] } = repeat ?? {};
    const set = body.length === 1 && body[0].kind === 'set' ? CharSet.of(body[0]) : undefined;
    this.mayShiftSegments = shortestLength(parts) === 0 || parts.some((part) => mayHold(part, '/'));
    this.toUrl = toUrl === textOf || (set && toUrl === writeInteger) ? undefined : toUrl;
    // No label of a host is empty.
    this.min = Number(quoting !== IN_PATH);
    this.others = quoting !== IN_PATH ? NO_CHARACTER : (set ?? ANY_CHARACTER);
    // Counts are in characters, and `length` only agrees with that where the set has no surrogate pairs.
    if (set && (set.beyondAscii === false || (min <= 1 && max === LONGEST))) {
      this.min = Math.max(this.min, min);
      this.max = toUrl === writeInteger ? Math.min(max, MOST_SAFE_DIGITS) : max;
      this.quoting = quoting.map((each, code) => (set.has(code) ? each : 0));
      return;
    }
    this.fits = wholeTextTest(parts);
    const isAscii = everyPart(parts).every((part) =>
      part.kind === 'set' ? CharSet.of(part).beyondAscii === false : part.kind !== 'text' || /^[ -~]*$/.test(part.text),
    );
    const isPlain =
      isAscii &&
      quoting.every((each, code) => each === 1 || !parts.some((part) => mayHold(part, String.fromCharCode(code))));
    this.quoting = isPlain ? undefined : quoting;
  }

  static for(parts: Parts, { converter }: Parameter, where: Whereabouts): Blank {
    const toUrl = converter?.toUrl;
    if (!converters.includes(toUrl)) converters.push(toUrl);
    const key = JSON.stringify([parts, where, converters.indexOf(toUrl)]);
    let blank = shared.get(key);
    if (!blank) shared.set(key, (blank = new Blank(parts, toUrl, QUOTINGS[where])));
    return blank;
  }

  /** Undefined unless the value plainly fits. One that could help to make a dot segment, or a `//`, needs leave. */
  write(value: unknown, mayBeRisky: boolean): string | undefined {
    let text = value as string | undefined;
    if (this.toUrl !== undefined) {
      text = Number.isNaN(value) ? undefined : textOf(this.toUrl(value));
      if (text === '[object Object]') return undefined;
    } else if (typeof value !== 'string') {
      text = textOf(value);
    }
    if (text === undefined || text.length < this.min || text.length > this.max) return undefined;
    if (!mayBeRisky && (text.charCodeAt(0) === DOT || (this.mayShiftSegments && shiftsSegments(text))))
      return undefined;
    if (this.fits !== undefined && !this.fits(text)) return undefined;
    return this.quoting === undefined ? text : quote(text, this.quoting, this.others);
  }
}
