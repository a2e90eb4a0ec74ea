import { CharSet } from '../patterns/char-set';
import { PATH_CHARACTERS } from '../patterns/escapes';
import { hasDotSegment, type Template } from '../patterns/template';
import { writeInteger } from '../syntax/builtin-converters';
import { asRun } from '../syntax/model';
import { getOwn, textOf, type Params, type ReverseParams } from '../values';
import { hasLoneSurrogate, quotePath } from './quote';

const DOT = 46;
// A string of more digits than this may be beyond the integers that are exact.
const MOST_SAFE_DIGITS = 15;
const LONGEST_VALUE = 2 ** 30 - 1;

interface Blank {
  readonly key: string;
  /** 1 for each ASCII code that the parameter takes and that needs no quoting. */
  readonly plain: Uint8Array;
  readonly longest: number;
  /** The quoted text between this parameter and the next. */
  after: string;
}

/** The engine's one copy of a property name, which compares with a key by address and not letter by letter. */
const asPropertyKey = (name: string): string => Object.keys({ [name]: true })[0];

const plainTables = new Map<CharSet, Uint8Array>();

function plainTable(set: CharSet): Uint8Array {
  let table = plainTables.get(set);
  if (!table) {
    // Without slashes, a value can neither start the URL with `//` nor hold a segment of its own.
    const unquoted = new RegExp(`(?!/)[${PATH_CHARACTERS}]`);
    table = set.ascii.map((member, code) => member & Number(unquoted.test(String.fromCharCode(code))));
    plainTables.set(set, table);
  }
  return table;
}

/**
 * Reverses the usual route, literal text with simple parameters, by joining strings. It takes only values that
 * plainly fit and need no quoting, and leaves all others, right or wrong, to the full procedure.
 */
export class Shortcut {
  private constructor(
    private readonly start: string,
    private readonly blanks: readonly Blank[],
  ) {}

  static for({ pattern: { parts, parameters }, keys }: Template): Shortcut | undefined {
    const blanks: Blank[] = [];
    let start = '/';
    let outline = '/';
    for (const [index, part] of parts.entries()) {
      if (part.kind === 'end' && index === parts.length - 1) break;
      if (part.kind === 'text' && !part.text.includes('\0') && !hasLoneSurrogate(part.text)) {
        if (blanks.length > 0) blanks[blanks.length - 1].after += quotePath(part.text);
        else start += quotePath(part.text);
        outline += part.text;
        continue;
      }
      if (part.kind !== 'capture') return undefined;
      const run = asRun(part.parts);
      const toUrl = parameters[part.index].converter?.toUrl ?? textOf;
      if (!run || (toUrl !== textOf && toUrl !== writeInteger)) return undefined;
      const longest = toUrl === writeInteger ? MOST_SAFE_DIGITS : LONGEST_VALUE;
      blanks.push({ key: asPropertyKey(keys[part.index]), plain: plainTable(CharSet.of(run.set)), longest, after: '' });
      outline += 'x';
    }
    const isOdd = outline.startsWith('//') || hasDotSegment(outline) || new Set(keys).size < keys.length;
    return isOdd ? undefined : new Shortcut(start, blanks);
  }

  /** The quoted path, with its leading slash. */
  write(params: ReverseParams, defaults: Readonly<Params> | undefined): string | undefined {
    return Array.isArray(params) ? this.fromPositions(params, defaults) : this.fromKeywords(params as Params, defaults);
  }

  private fromKeywords(params: Readonly<Params>, defaults: Readonly<Params> | undefined): string | undefined {
    const { blanks } = this;
    let url = this.start;
    let filled = 0;
    // Keys usually come in the route's order. Inside for-in the engine reads a value without looking its key up.
    for (const key in params) {
      if (filled === blanks.length || !Object.prototype.hasOwnProperty.call(params, key)) return undefined;
      const blank = blanks[filled++];
      if (key !== blank.key) return this.fromAnyKeywords(params, defaults);
      const text = plainText(params[key], blank);
      if (text === undefined) return undefined;
      url = url + text + blank.after;
    }
    return filled === blanks.length ? url : this.fromAnyKeywords(params, defaults);
  }

  private fromAnyKeywords(params: Readonly<Params>, defaults: Readonly<Params> | undefined): string | undefined {
    let url = this.start;
    let unused = Object.keys(params).length;
    for (const blank of this.blanks) {
      const given = getOwn(params, blank.key);
      if (given !== undefined) unused--;
      const text = plainText(given ?? (defaults && getOwn(defaults, blank.key)), blank);
      if (text === undefined) return undefined;
      url = url + text + blank.after;
    }
    return unused === 0 ? url : undefined;
  }

  private fromPositions(values: readonly unknown[], defaults: Readonly<Params> | undefined): string | undefined {
    let url = this.start;
    let used = 0;
    for (const blank of this.blanks) {
      const text = plainText((defaults && getOwn(defaults, blank.key)) ?? values[used++], blank);
      if (text === undefined) return undefined;
      url = url + text + blank.after;
    }
    return used === values.length ? url : undefined;
  }
}

function plainText(value: unknown, { plain, longest }: Blank): string | undefined {
  const text = typeof value === 'string' ? value : Number.isSafeInteger(value) ? `${value as number}` : '';
  // Only a value that starts with a dot can help to make a dot segment.
  if (text.length === 0 || text.length > longest || text.charCodeAt(0) === DOT) return undefined;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code >= 128 || plain[code] === 0) return undefined;
  }
  return text;
}
