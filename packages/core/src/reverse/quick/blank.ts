import { CharSet, mayHold } from '../../patterns/char-set';
import { NEEDS_NO_ESCAPE } from '../../patterns/escapes';
import { hasDotSegment } from '../../patterns/filler';
import { wholeTextTest } from '../../patterns/whole-text';
import { MOST_SAFE_DIGITS } from '../../syntax/builtin-converters';
import { everyPart, type Parts } from '../../syntax/model';
import { remember } from '../../values';
import { ANY_CHARACTER, quote, quotingOf, type Quoting } from '../quote';

const IN_PATH = quotingOf((char, escape) => (char === '\0' ? 0 : NEEDS_NO_ESCAPE.test(char) ? 1 : escape));
const IN_HOST = quotingOf((char) => (/[A-Z]/.test(char) ? char.toLowerCase() : /[\w-]/.test(char) ? 1 : 0));
const [DOT, SLASH] = [46, 47];
const QUOTINGS = { path: IN_PATH, host: IN_HOST, domain: IN_HOST.with(DOT, 1) };
const NO_CHARACTER = { has: (): boolean => false };
const LONGEST = 2 ** 30 - 1;

export type UrlPart = keyof typeof QUOTINGS;

/** Where a parameter stands in its route. In `<name>.txt` a value must not end in a slash, which would leave `.txt` a segment. */
interface Setting {
  readonly where: UrlPart;
  /** Whether its converter is `int`, which declines the longest numbers. */
  readonly isInteger: boolean;
  /** Whether its RegExp counts code units, which is left to the plain plan where a text has a surrogate pair. */
  readonly countsUnits: boolean;
  // A slash at the text's start or end, or no text at all, may leave a dot alone in its segment, or make a `//`.
  readonly guardsStart: boolean;
  readonly guardsEnd: boolean;
  readonly mayBeEmpty: boolean;
}

/** Tables have few distinct parameters, and sharing them keeps their tables in the processor's cache. */
const shared = new Map<string, Blank>();

/** Checks and quotes one parameter's text. */
export class Blank {
  /** 1 for each ASCII code that the parameter takes and that needs no quoting, such as a letter. A dot and a slash are 0. */
  private readonly plain: Uint8Array;
  private readonly min: number;
  private readonly max: number = LONGEST;
  /** Tests the whole text, where the parameter's regex is more than one repeated set, as a UUID's is. */
  private readonly fits: ((text: string) => boolean) | undefined = undefined;
  /** Whether every text that fits is plain. */
  private readonly isPlain: boolean = false;
  private readonly guardsStart: boolean;
  private readonly guardsEnd: boolean;
  private readonly quoting: Quoting;
  private readonly others: { has(code: number): boolean };

  private constructor(parts: Parts, { where, isInteger, countsUnits, guardsStart, guardsEnd, mayBeEmpty }: Setting) {
    const quoting = QUOTINGS[where];
    this.guardsStart = guardsStart;
    this.guardsEnd = guardsEnd;
    const repeat = parts.length === 1 && parts[0].kind === 'repeat' ? parts[0] : undefined;
    const { min = 0, max = LONGEST, parts: body = [] } = repeat ?? {};
    const set = body.length === 1 && body[0].kind === 'set' ? CharSet.of(body[0]) : undefined;
    const holds = (code: number): boolean => parts.some((part) => mayHold(part, String.fromCharCode(code)));
    this.quoting = quoting.map((each, code) => (holds(code) ? each : 0));
    this.plain = Uint8Array.from(this.quoting, (each, code) => Number(each === 1 && code !== DOT && code !== SLASH));
    const others = set ?? ANY_CHARACTER;
    this.others =
      quoting !== IN_PATH ? NO_CHARACTER : countsUnits ? { has: (code) => code <= 0xffff && others.has(code) } : others;
    this.min = Number(!mayBeEmpty);
    // Counts are in characters, and `length` only agrees with that where the set has no surrogate pairs.
    if (set && (set.beyondAscii === false || (min <= 1 && max === LONGEST))) {
      this.min = Math.max(this.min, min);
      this.max = isInteger ? MOST_SAFE_DIGITS : max;
      return;
    }
    this.fits = wholeTextTest(parts);
    const isAscii = everyPart(parts).every((part) =>
      part.kind === 'set' ? CharSet.of(part).beyondAscii === false : part.kind !== 'text' || /^[ -~]*$/.test(part.text),
    );
    this.isPlain = isAscii && this.plain.every((isPlain, code) => isPlain === 1 || !holds(code));
  }

  static for(parts: Parts, setting: Setting): Blank {
    return remember(shared, JSON.stringify([parts, setting]), () => new Blank(parts, setting));
  }

  /** Undefined for a text that the parameter refuses, and for one that takes the plain plan to judge, such as `a/../b`. */
  quote(text: string): string | undefined {
    const { length } = text;
    if (length < this.min || length > this.max) return undefined;
    if (this.fits !== undefined) {
      if (!this.fits(text)) return undefined;
      if (this.isPlain) return text;
    }
    const { plain } = this;
    for (let at = 0; at < length; at++) {
      const code = text.charCodeAt(at);
      if (code >= 128 || plain[code] === 0) return this.quoteWithCare(text, at);
    }
    return text;
  }

  quoteNumber(value: unknown): string | undefined {
    return Number.isFinite(value) ? this.quote(`${value as number}`) : undefined;
  }

  /** `from` is the first character that is not plain. */
  private quoteWithCare(text: string, from: number): string | undefined {
    const first = text.charCodeAt(0);
    if ((this.guardsStart && first === SLASH) || (this.guardsEnd && text.endsWith('/'))) return undefined;
    const mayHaveDotSegment = first === DOT || (this.quoting[SLASH] === 1 && text.includes('/.'));
    return mayHaveDotSegment && hasDotSegment(text) ? undefined : quote(text, this.quoting, this.others, from);
  }
}
