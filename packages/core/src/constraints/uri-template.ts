import { ImproperlyConfigured } from '../errors';
import { getOwn, isAbsent, setOwn, show, textOf, type Params } from '../values';
import type { Constraint, ConstraintMatch, UrlDraft } from './constraint';

/** `{a,b}`, whose values are required, or `{/a,b}`, where each value present adds a segment. */
interface Expression {
  readonly names: readonly string[];
  readonly segments: boolean;
}

/** RFC 6570's simple and path-segment expressions. It uses nothing that a user's own constraint could not. */
export class UriTemplate implements Constraint {
  readonly params: readonly string[];
  private readonly pieces: readonly (string | Expression)[];

  constructor(readonly template: string) {
    if (typeof template !== 'string') throw this.mistake('the template must be a string');
    this.pieces = template
      .split(/(\{[^{}]*\})/)
      .map((piece, index) => (index % 2 === 1 ? this.parseExpression(piece) : this.parseLiteral(piece)))
      .filter((piece) => piece !== '');
    this.params = this.pieces.flatMap((piece) => (typeof piece === 'string' ? [] : piece.names));
    if (new Set(this.params).size < this.params.length) throw this.mistake('a name is used twice; rename one');
    this.pieces.forEach((piece, index) => {
      const next = this.pieces[index + 1];
      if (typeof piece !== 'string' && typeof next === 'object' && !next.segments) {
        throw this.mistake('two expressions touch, so their values cannot be told apart; put text between them');
      }
    });
  }

  match(path: string): ConstraintMatch | null {
    const kwargs: Params = {};
    let rest = path;
    for (const [index, piece] of this.pieces.entries()) {
      if (typeof piece === 'string') {
        if (!rest.startsWith(piece)) return null;
        rest = rest.slice(piece.length);
        continue;
      }
      for (const [position, name] of piece.names.entries()) {
        const lead = piece.segments ? '/' : position > 0 ? ',' : '';
        const value = rest.startsWith(lead) ? this.readValue(rest.slice(lead.length), index, position) : '';
        const after = rest.slice(lead.length + value.length);
        if (piece.segments && (value === '' || this.onlyFitsWithout(index, rest, after))) break;
        if (value === '') return null;
        setOwn(kwargs, name, value);
        rest = after;
      }
    }
    return { rest, kwargs };
  }

  construct(url: UrlDraft, params: Params): boolean {
    const text = this.pieces.map((piece) => (typeof piece === 'string' ? piece : expand(piece, params))).join('');
    // Reading the text back catches a missing value, a slash in one, and a later segment without an earlier.
    const read = this.match(text);
    const survives = (name: string): boolean => {
      const given = getOwn(params, name);
      const back = getOwn(read?.kwargs ?? {}, name);
      return isAbsent(given) ? back === undefined : back !== undefined && back === textOf(given);
    };
    if (read?.rest !== '' || !this.params.every(survives)) return false;
    url.path += text;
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

  private parseLiteral(text: string): string {
    if (/[{}]/.test(text)) throw this.mistake('a brace is unmatched');
    return text;
  }

  private parseExpression(written: string): Expression {
    const found = /^\{(\/?)(\w+(?:,\w+)*)\}$/.exec(written);
    if (!found) throw this.mistake(`${written} is not supported; use {name} or {/name}, with no other operator`);
    return { segments: found[1] === '/', names: found[2].split(',') };
  }

  private mistake(problem: string): ImproperlyConfigured {
    return new ImproperlyConfigured(`uriTemplate(${show(this.template)}): ${problem}.`);
  }
}

function expand({ names, segments }: Expression, params: Params): string {
  const texts = names.flatMap((name) => textOf(getOwn(params, name)) ?? []);
  return segments ? texts.map((text) => `/${text}`).join('') : texts.join(',');
}
