import { ImproperlyConfigured } from '../errors';
import { getOwn, isAbsent, setOwn, show, textOf, type Params } from '../values';
import { Template, type ConstraintMatch, type Draft } from './constraint';

/** `{a,b}`, whose values are required, or `{/a,b}`, where each value present adds a segment. */
interface Expression {
  readonly names: readonly string[];
  readonly segments: boolean;
}

/** Decoded text, with the indexes of the characters that are escaped in the URL although a path could hold them. */
interface EscapedText {
  readonly text: string;
  readonly escaped: readonly number[];
}

/** Stands for an escaped character, which is data, while the delimiters are looked for. */
const MASK = '\uffff';
const RESERVED = /[!$&'()*+,;=:@/]/g;

/** RFC 6570's simple and path-segment expressions. */
export class UriTemplate extends Template {
  readonly params: readonly string[];
  /** A string is literal text, decoded. */
  private readonly pieces: readonly (string | Expression)[];
  private readonly literals = new Map<number, EscapedText>();
  /** The characters that its own text has in escaped form. */
  private readonly escapedInLiterals: string;
  private readonly startsWithSlash: boolean;

  constructor(readonly template: string) {
    super();
    if (typeof template !== 'string') throw this.mistake('the template must be a string');
    this.pieces = template
      .split(/(\{[^{}]*\})/)
      .filter((piece) => piece !== '')
      .map((piece, index) => (/^\{.*\}$/s.test(piece) ? this.parseExpression(piece) : this.parseLiteral(piece, index)));
    this.params = this.pieces.flatMap((piece) => (typeof piece === 'string' ? [] : piece.names));
    this.escapedInLiterals = [...this.literals.values()]
      .flatMap(({ text, escaped }) => escaped.map((at) => text[at]))
      .join('');
    this.startsWithSlash = /^\{?\//.test(template);
    if (new Set(this.params).size < this.params.length) throw this.mistake('a name is used twice; rename one');
    this.pieces.forEach((piece, index) => {
      const next = this.pieces[index + 1];
      if (typeof piece !== 'string' && typeof next === 'object' && !next.segments) {
        throw this.mistake('two expressions touch, so their values cannot be told apart; put text between them');
      }
    });
  }

  match(path: string): ConstraintMatch | null {
    return this.matchEscaped({ text: path, escaped: [] }, false);
  }

  /** With `followsSlash`, the slash that came before the path also serves as the template's own first. */
  matchEscaped({ text, escaped }: EscapedText, followsSlash: boolean): ConstraintMatch | null {
    const chars = escaped.length > 0 ? text.split('') : undefined;
    for (const at of escaped) if (chars && !this.escapedInLiterals.includes(text[at])) chars[at] = MASK;
    const masked = chars?.join('') ?? text;
    if (!followsSlash || !this.startsWithSlash) return this.read(text, masked);
    const found = this.read(`/${text}`, `/${masked}`);
    if (found) return found.rest.length > text.length ? { ...found, rest: text } : found;
    return text.startsWith('/') ? null : this.read(text, masked);
  }

  private read(path: string, masked: string): ConstraintMatch | null {
    const kwargs: Params = {};
    let rest = masked;
    for (const [index, piece] of this.pieces.entries()) {
      if (typeof piece === 'string') {
        if (!rest.startsWith(piece)) return null;
        rest = rest.slice(piece.length);
        continue;
      }
      for (const [position, name] of piece.names.entries()) {
        const lead = piece.segments ? '/' : position > 0 ? ',' : '';
        const { length } = rest.startsWith(lead) ? this.readValue(rest.slice(lead.length), index, position) : '';
        const after = rest.slice(lead.length + length);
        if (piece.segments && (length === 0 || this.onlyFitsWithout(index, rest, after))) break;
        const value = path.slice(path.length - after.length - length, path.length - after.length);
        if (value === '' || value.includes('/')) return null;
        setOwn(kwargs, name, value);
        rest = after;
      }
    }
    return { rest: path.slice(path.length - rest.length), kwargs };
  }

  construct(url: Draft, params: Params): boolean {
    const texts = this.pieces.flatMap((piece, index) =>
      typeof piece === 'string' ? (this.literals.get(index) as EscapedText) : expand(piece, params),
    );
    const followsSlash = url.path === '' || url.path.endsWith('/');
    const whole = join(texts);
    const skipped = Number(followsSlash && this.startsWithSlash && whole.text.startsWith('/'));
    const written = { text: whole.text.slice(skipped), escaped: whole.escaped.map((at) => at - skipped) };
    // Reading the text back catches a missing value, a slash in one, and a later segment without an earlier.
    const read = this.matchEscaped(written, followsSlash);
    const survives = (name: string): boolean => {
      const given = getOwn(params, name);
      const back = getOwn(read?.kwargs ?? {}, name);
      return isAbsent(given) ? back === undefined : back !== undefined && back === textOf(given);
    };
    if (read?.rest !== '' || !this.params.every(survives)) return false;
    const { text, escaped } = join([{ text: url.path, escaped: url.escaped ?? [] }, written]);
    Object.assign(url, { path: text }, escaped.length > 0 && { escaped });
    return true;
  }

  describe(): string {
    return this.template;
  }

  /** A value runs to the end of its segment, or to the text that follows it there. It is never revised. */
  private readValue(text: string, index: number, position: number): string {
    const [segment] = text.split('/', 1);
    const { names, segments } = this.pieces[index] as Expression;
    if (!segments && position < names.length - 1) return segment.split(',', 1)[0];
    const next = this.pieces[index + 1];
    const [following] = typeof next === 'string' ? next.split('/', 1) : [''];
    if (following === '') return segment;
    const endsSegment = following !== next || index + 2 === this.pieces.length;
    const end = endsSegment ? segment.lastIndexOf(following) : segment.indexOf(following, 1);
    return end < 0 ? segment : segment.slice(0, end);
  }

  /** In `posts{/page}/edit`, the `/edit` of `posts/edit` is not a page. */
  private onlyFitsWithout(index: number, without: string, after: string): boolean {
    const next = this.pieces[index + 1];
    return typeof next === 'string' && without.startsWith(next) && !after.includes(next);
  }

  private parseLiteral(written: string, index: number): string {
    if (/[{}]/.test(written)) throw this.mistake('a brace is unmatched');
    const texts = written
      .split(/((?:%[\da-f]{2})+)/i)
      .map((text, at) => (at % 2 === 1 ? asData(decode(text)) : plain(text)));
    const literal = join(texts);
    this.literals.set(index, literal);
    return literal.text;
  }

  private parseExpression(written: string): Expression {
    const found = /^\{(\/?)(\w+(?:[.,]\w+)*)\}$/.exec(written);
    if (!found) throw this.mistake(`${written} is not supported; use {name} or {/name}, with no other operator`);
    return { segments: found[1] === '/', names: found[2].split(',') };
  }

  private mistake(problem: string): ImproperlyConfigured {
    return new ImproperlyConfigured(`uriTemplate(${show(this.template)}): ${problem}.`);
  }
}

const plain = (text: string): EscapedText => ({ text, escaped: [] });

const asData = (text: string): EscapedText => ({
  text,
  escaped: Array.from(text.matchAll(RESERVED), ({ index }) => index),
});

function join(texts: readonly EscapedText[]): EscapedText {
  return texts.reduce(
    (all, { text, escaped }) => ({
      text: all.text + text,
      escaped: [...all.escaped, ...escaped.map((at) => at + all.text.length)],
    }),
    plain(''),
  );
}

function decode(escapes: string): string {
  try {
    return decodeURIComponent(escapes);
  } catch {
    // They are not UTF-8, so they are text, as they would be in a request.
    return escapes;
  }
}

function expand({ names, segments }: Expression, params: Params): EscapedText[] {
  const texts = names.flatMap((name) => textOf(getOwn(params, name)) ?? []);
  return texts.flatMap((text, index) => [plain(segments ? '/' : index > 0 ? ',' : ''), asData(text)]);
}
