import { sequencesIn, type Part, type SetPart } from '../syntax/model';
import { remember } from '../values';

/** `[^/]`, as the parser writes it. */
export const SEGMENT: SetPart = { kind: 'set', source: '[^\\u{2f}]', sample: 'x' };

const REMEMBERED = 512;
const ASCII_CLASS = /^\[\^?(?:\\u\{[0-7]?[\da-f]\}|\\[dwn]|-)*\]$/;

/** Answers whether a character is in a set: from a table for ASCII, from the set's regex otherwise. */
export class CharSet {
  private static readonly bySource = new Map<string, CharSet>();

  /** 1 for each ASCII code in the set. */
  readonly ascii: Uint8Array;
  /** Whether it is everything but the slash. */
  readonly isSegment: boolean;
  /** Whether it holds all the other characters, or none of them. Undefined where only the regex can say. */
  readonly beyondAscii: boolean | undefined;
  private readonly regex: RegExp;
  /** The code points that the regex was last asked about, negative if it refused them. */
  private answers: Int32Array | undefined = undefined;

  private constructor(source: string) {
    this.isSegment = source === SEGMENT.source;
    this.regex = new RegExp(source, 'u');
    this.beyondAscii = ASCII_CLASS.test(source) ? source.startsWith('[^') : undefined;
    this.ascii = Uint8Array.from({ length: 128 }, (_, code) => Number(this.regex.test(String.fromCharCode(code))));
  }

  /** Equal sets give the same object. */
  static of({ source }: SetPart): CharSet {
    return remember(CharSet.bySource, source, () => new CharSet(source));
  }

  has(codePoint: number): boolean {
    return codePoint < 128 ? this.ascii[codePoint] === 1 : (this.beyondAscii ?? this.askRegex(codePoint));
  }

  /** A class such as `\w` has hundreds of ranges to search. */
  private askRegex(codePoint: number): boolean {
    const answers = (this.answers ??= new Int32Array(REMEMBERED));
    const known = answers[codePoint % REMEMBERED];
    if (known === codePoint || known === -codePoint) return known > 0;
    const isMember = this.regex.test(String.fromCodePoint(codePoint));
    answers[codePoint % REMEMBERED] = isMember ? codePoint : -codePoint;
    return isMember;
  }

  /** The index after the character at `at` if that is in the set, else -1. */
  step(text: string, at: number): number {
    const codePoint = text.codePointAt(at);
    if (codePoint === undefined || !this.has(codePoint)) return -1;
    return at + (codePoint > 0xffff ? 2 : 1);
  }
}

/** Whether any text that the part matches could hold `char`. */
export function mayHold(part: Part, char: string): boolean {
  if (part.kind === 'text') return part.text.includes(char);
  if (part.kind === 'set') return CharSet.of(part).step(char, 0) > 0;
  if (part.kind === 'backreference') return true;
  return part.kind !== 'look' && sequencesIn(part).some((parts) => parts.some((inner) => mayHold(inner, char)));
}
