// Filling a pattern in takes three steps, in Django's order. `checkGiven` asks whether the pattern can be written with
// the parameters that have values, `toText` runs each one's converter, and `write` puts the texts in and checks that
// the pattern matches the result.
import {
  capturesIn,
  END,
  everyPart,
  takesEscapedSlash,
  type CapturePart,
  type NamedConverter,
  type Part,
  type Parts,
  type Pattern,
} from '../syntax/model';
import { getOwn, isAbsent, remember, sameValue, show, showAll, textOf, type Params } from '../values';
import { SLASH_MASK } from './escapes';
import { Matcher } from './matcher';
import { Refusal } from './refusal';

/** The text of each parameter that has a value, by the parameter's index. */
export type Texts = readonly (string | undefined)[];

// A pattern such as `(a|b)/?` can be written in several ways, each of them a draft.
// The first nearly always fits. Keeping only a few is what stops choices from multiplying.
const MOST_DRAFTS = 32;

export const hasDotSegment = (path: string): boolean => /(?:^|\/)\.\.?(?:\/|$)/.test(path);

export function toText(key: string, converter: NamedConverter | undefined, value: unknown): string | Refusal {
  if (Number.isNaN(value)) return refuseValue(key, value, 'has no place in a URL');
  const text = textOf(converter ? converter.toUrl(value) : value);
  if (text === undefined)
    return refuseValue(key, value, converter ? `the converter '${converter.name}' declines` : 'has no text');
  // What a converter's String(value) makes of an object that it did not expect.
  return typeof value === 'object' && text === '[object Object]' ? refuseValue(key, value, 'has no text') : text;
}

const refuseValue = (key: string, value: unknown, why: string): Refusal =>
  new Refusal(() => `${key} is ${show(value)}, which ${why}`);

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

  /** All three steps. Undefined if any of them refuses. */
  fill(params: Readonly<Params>): string | undefined {
    const values = this.keys.map((key) => getOwn(params, key));
    if (this.checkGiven(values)) return undefined;
    const texts = values.map((value, index) => (isAbsent(value) ? undefined : this.textFor(index, value)));
    const text = texts.some((each) => each instanceof Refusal) ? undefined : this.write(texts as Texts);
    return typeof text === 'string' ? text : undefined;
  }

  /** It looks only at which of the values are there. */
  checkGiven(values: readonly unknown[]): Refusal | undefined {
    const filling = fillingWith(values.map((value) => (isAbsent(value) ? undefined : '')));
    if (this.draftAll(this.pattern.parts, filling).length > 0) return undefined;
    if (filling.missing.size > 0) return new Refusal(`it needs a value for ${showAll(filling.missing)}`);
    return new Refusal(`no one branch takes ${showAll(this.keys.filter((_, index) => !isAbsent(values[index])))}`);
  }

  /**
   * The unquoted text. As in Django, it is the whole text that is checked against the pattern. `onEscape` is told the
   * index of each slash that is to be written as `%2F`.
   */
  write(texts: Texts, onEscape?: (at: number) => void): string | Refusal {
    const { parts } = this.pattern;
    const counted = texts.map((text, index) => text && this.asChecked(index, text));
    const filling = fillingWith(counted);
    const checked = this.draftAll(parts, filling);
    const drafts = sameValue(counted, texts) ? checked : this.draftAll(parts, fillingWith(texts));
    let dotted: string | undefined;
    for (const [index, draft] of drafts.entries()) {
      const found = this.matcher.exec(checked[index]);
      if (!found || misplacedIn(found.texts, filling) >= 0) continue;
      if (hasDotSegment(draft)) {
        dotted ??= draft;
        continue;
      }
      for (const { index: at } of draft.matchAll(/\//g)) if (checked[index][at] === SLASH_MASK) onEscape?.(at);
      return draft;
    }
    return dotted ?? new Refusal(() => this.explain(checked[0], filling, texts));
  }

  /** The texts that `write` tries, in order and unchecked. */
  drafts(texts: Texts): readonly string[] {
    return this.draftAll(this.pattern.parts, fillingWith(texts));
  }

  /** Whether a value suits one parameter, taken alone. */
  fits(index: number, value: unknown): boolean {
    const text = this.textFor(index, value);
    return typeof text === 'string' && this.textFits(index, text);
  }

  textFits(index: number, text: string): boolean {
    const { parts } = this.captures[index];
    const readsContext = everyPart(parts).some(({ kind }) => kind === 'backreference');
    this.valueMatchers[index] ??= new Matcher({ parts: [...parts, END], anchored: true });
    return readsContext || this.valueMatchers[index].exec(this.asChecked(index, text)) !== null;
  }

  /** A segment's slash is checked as a private-use character. So is half a surrogate pair, where code units count. */
  private asChecked(index: number, text: string): string {
    if (text.includes('/') && takesEscapedSlash(this.captures[index].parts)) return text.replaceAll('/', SLASH_MASK);
    if (!this.pattern.parameters[index].countsUnits) return text;
    return text.replace(/[\ud800-\udfff]/g, (half) => String.fromCharCode(half.charCodeAt(0) + 0x800));
  }

  private textFor(index: number, value: unknown): string | Refusal {
    return toText(this.keys[index], this.pattern.parameters[index].converter, value);
  }

  private draftAll(parts: Parts, filling: Filling): readonly string[] {
    let drafts: readonly string[] = [''];
    for (const part of parts) {
      const endings = this.draftPart(part, filling);
      drafts = drafts.flatMap((start) => endings.map((ending) => start + ending)).slice(0, MOST_DRAFTS);
    }
    return drafts;
  }

  /** The ways to write one part, best first. */
  private draftPart(part: Part, filling: Filling): readonly string[] {
    switch (part.kind) {
      case 'text':
        return [part.text];
      case 'set':
        // Django writes a wildcard as '.', which on its own would be a dot segment.
        return part.sample === '.' ? ['.', 'x'] : [part.sample];
      case 'backreference':
        return [filling.texts[part.index]].filter((text) => text !== undefined);
      case 'capture':
        if (filling.texts[part.index] !== undefined) {
          filling.written.add(part.index);
          return [filling.texts[part.index] as string];
        }
        if (this.givenIn(part.parts, filling).length > 0) return this.draftAll(part.parts, filling);
        filling.missing.add(this.keys[part.index]);
        return [];
      case 'choice': {
        const given = this.givenIn(part, filling);
        const fitting = part.branches.filter((branch) => given.every((key) => this.keysIn(branch).includes(key)));
        return fitting.flatMap((branch) => this.draftAll(branch, filling));
      }
      case 'repeat':
        if (part.min === 0 && this.givenIn(part, filling).length === 0) return [''];
        return this.draftAll(part.parts, filling).map((text) => text.repeat(Math.max(1, part.min)));
      case 'atomic':
        return this.draftAll(part.parts, filling);
      default:
        return [''];
    }
  }

  private keysIn(region: Part | Parts): readonly string[] {
    return remember(this.keysInside, region, () => capturesIn([region].flat()).map(({ index }) => this.keys[index]));
  }

  private givenIn(region: Part | Parts, { texts }: Filling): readonly string[] {
    return this.keysIn(region).filter((key) => texts[this.keys.indexOf(key)] !== undefined);
  }

  private explain(draft: string, filling: Filling, texts: Texts): string {
    const misfit = texts.findIndex((text, index) => text !== undefined && !this.textFits(index, text));
    if (misfit >= 0) {
      const { converter } = this.pattern.parameters[misfit];
      const slot = converter ? `<${converter.name}:${this.keys[misfit]}>` : 'its group';
      return `${this.keys[misfit]} is ${show(texts[misfit])}, which does not match ${slot}`;
    }
    const found = this.matcher.exec(draft);
    const inner = found ? misplacedIn(found.texts, filling) : -1;
    if (inner < 0) return `${show(draft)} does not match the pattern`;
    return `${this.keys[inner]} is ${show(texts[inner])}, which disagrees with the group around it`;
  }
}

/** One attempt at filling a pattern in. */
interface Filling {
  readonly texts: Texts;
  readonly written: Set<number>;
  readonly missing: Set<string>;
}

const fillingWith = (texts: Texts): Filling => ({ texts, written: new Set(), missing: new Set() });

/** The text for a group inside another given group is not written, so it has to be found there. -1 if all are. */
const misplacedIn = (found: Texts, { texts, written }: Filling): number =>
  texts.findIndex((text, index) => text !== undefined && !written.has(index) && found[index] !== text);
