import { capturesIn, END, everyPart, type CapturePart, type Part, type Parts, type Pattern } from '../syntax/model';
import { show, showAll, textOf } from '../values';
import { Matcher } from './matcher';

/** Why a URL could not be built. */
export class Refusal {
  constructor(readonly reason: string) {}
}

/** The values for one URL, by parameter name. None is null or undefined. */
export type Values = ReadonlyMap<string, unknown>;

// The first spelling nearly always fits. Keeping only a few is what stops choices from multiplying.
const MOST_SPELLINGS = 32;

export const hasDotSegment = (path: string): boolean => /(?:^|\/)\.\.?(?:\/|$)/.test(path);

/** Writes values into a pattern. */
export class Filler {
  /** Each parameter's name. As in Django, the positional ones are `_0`, `_1`, …, counting from `firstPosition`. */
  readonly keys: readonly string[];
  private readonly matcher: Matcher;
  readonly captures: readonly CapturePart[];
  private readonly valueMatchers: Matcher[] = [];
  private readonly keysInside = new Map<Part | Parts, readonly string[]>();

  constructor(
    readonly pattern: Pattern,
    firstPosition = 0,
  ) {
    let position = firstPosition;
    this.keys = pattern.parameters.map(({ name }) => name ?? `_${position++}`);
    this.captures = capturesIn(pattern.parts);
    this.matcher = new Matcher({ parts: pattern.parts, anchored: true });
  }

  /** The unquoted text. As in Django, it is the whole text that is checked against the pattern. */
  fill(values: Values): string | Refusal {
    const texts: string[] = [];
    for (const [index, key] of this.keys.entries()) {
      if (!values.has(key)) continue;
      const text = this.textFor(index, values.get(key));
      if (text instanceof Refusal) return text;
      texts[index] = text;
    }

    const filling: Filling = { values, texts, written: new Set(), missing: new Set() };
    const spellings = this.spellAll(this.pattern.parts, filling);
    let dotted: string | undefined;
    for (const spelling of spellings) {
      const found = this.matcher.exec(spelling);
      // A value for a group inside another given group is not written, so it has to be found there.
      if (!found || texts.some((text, index) => !filling.written.has(index) && found.texts[index] !== text)) continue;
      if (!hasDotSegment(spelling)) return spelling;
      dotted ??= spelling;
    }
    return dotted ?? new Refusal(this.explain(spellings, filling));
  }

  /** The spelling that `fill` tries first when these are given, with `mark(index)` in place of each one's text. */
  outline(given: readonly string[], mark: (index: number) => string): string | undefined {
    const texts: string[] = [];
    for (const [index, key] of this.keys.entries()) if (given.includes(key)) texts[index] = mark(index);
    const values = new Map(given.map((key) => [key, key]));
    return this.spellAll(this.pattern.parts, { values, texts, written: new Set(), missing: new Set() }).at(0);
  }

  /** Whether a value suits one parameter, taken alone. */
  fits(index: number, value: unknown): boolean {
    const text = this.textFor(index, value);
    return typeof text === 'string' && this.textFits(index, text);
  }

  private textFits(index: number, text: string): boolean {
    const { parts } = this.captures[index];
    const readsContext = everyPart(parts).some(({ kind }) => kind === 'backreference');
    this.valueMatchers[index] ??= new Matcher({ parts: [...parts, END], anchored: true });
    return readsContext || this.valueMatchers[index].exec(text) !== null;
  }

  private textFor(index: number, value: unknown): string | Refusal {
    const { converter } = this.pattern.parameters[index];
    const refuse = (why: string): Refusal => new Refusal(`${this.keys[index]} is ${show(value)}, which ${why}`);
    if (Number.isNaN(value)) return refuse('has no place in a URL');
    const text = textOf(converter ? converter.toUrl(value) : value);
    if (text === undefined) return refuse(converter ? `the converter '${converter.name}' declines` : 'has no text');
    // What a converter's String(value) makes of an object that it did not expect.
    return text === '[object Object]' && typeof value === 'object' ? refuse('has no text') : text;
  }

  private spellAll(parts: Parts, filling: Filling): readonly string[] {
    let spellings: readonly string[] = [''];
    for (const part of parts) {
      const endings = this.spell(part, filling);
      spellings = spellings.flatMap((start) => endings.map((ending) => start + ending)).slice(0, MOST_SPELLINGS);
    }
    return spellings;
  }

  /** The ways to write one part, best first. */
  private spell(part: Part, filling: Filling): readonly string[] {
    switch (part.kind) {
      case 'text':
        return [part.text];
      case 'set':
        // Django writes a wildcard as '.', which on its own would be a dot segment.
        return part.sample === '.' ? ['.', 'x'] : [part.sample];
      case 'backreference':
        return part.index in filling.texts ? [filling.texts[part.index]] : [];
      case 'capture':
        if (part.index in filling.texts) {
          filling.written.add(part.index);
          return [filling.texts[part.index]];
        }
        if (this.givenIn(part.parts, filling).length > 0) return this.spellAll(part.parts, filling);
        filling.missing.add(this.keys[part.index]);
        return [];
      case 'choice': {
        const given = this.givenIn(part, filling);
        const fitting = part.branches.filter((branch) => given.every((key) => this.keysIn(branch).includes(key)));
        return fitting.flatMap((branch) => this.spellAll(branch, filling));
      }
      case 'repeat':
        if (part.min === 0 && this.givenIn(part, filling).length === 0) return [''];
        return this.spellAll(part.parts, filling).map((text) => text.repeat(Math.max(1, part.min)));
      case 'atomic':
        return this.spellAll(part.parts, filling);
      default:
        return [''];
    }
  }

  private keysIn(region: Part | Parts): readonly string[] {
    let keys = this.keysInside.get(region);
    if (!keys) this.keysInside.set(region, (keys = capturesIn([region].flat()).map(({ index }) => this.keys[index])));
    return keys;
  }

  private givenIn(region: Part | Parts, { values }: Filling): readonly string[] {
    return this.keysIn(region).filter((key) => values.has(key));
  }

  private explain(spellings: readonly string[], { texts, missing, written, values }: Filling): string {
    if (spellings.length === 0) {
      if (missing.size > 0) return `it needs a value for ${showAll(missing)}`;
      return `no one branch takes ${showAll(this.keys.filter((key) => values.has(key)))}`;
    }
    const given = Object.keys(texts).map(Number);
    const misfit = given.find((index) => !this.textFits(index, texts[index]));
    if (misfit !== undefined) {
      const { converter } = this.pattern.parameters[misfit];
      const slot = converter ? `<${converter.name}:${this.keys[misfit]}>` : 'its group';
      return `${this.keys[misfit]} is ${show(texts[misfit])}, which does not match ${slot}`;
    }
    const found = this.matcher.exec(spellings[0]);
    const inner = given.find((index) => found && !written.has(index) && found.texts[index] !== texts[index]);
    if (inner === undefined) return `${show(spellings[0])} does not match the pattern`;
    return `${this.keys[inner]} is ${show(texts[inner])}, which disagrees with the group around it`;
  }
}

/** One attempt at filling a pattern in. */
interface Filling {
  readonly values: Values;
  /** The text of each given parameter, by index. */
  readonly texts: readonly string[];
  readonly written: Set<number>;
  readonly missing: Set<string>;
}
