import type { NeedlessEscapes } from '../patterns/escapes';
import { Matcher } from '../patterns/matcher';
import { Filler } from '../patterns/filler';
import type { Part, Pattern } from '../syntax/model';
import { setOwn, type Params } from '../values';
import type { Constraint, ConstraintMatch, RequestFacts, UrlDraft } from './constraint';

export interface PathMatch extends ConstraintMatch {
  readonly args?: readonly (string | undefined)[];
  readonly segmentSlashes?: readonly number[];
}

const NO_TEXT: Part = { kind: 'text', text: '' };

/** What path() and rePath() ask of the path. */
export class PathConstraint implements Constraint {
  // Made on first use: the index answers for most routes without either.
  private matcher: Matcher | undefined;
  private filler: Filler | undefined;

  /** With `takesRest`, whatever follows the match is ignored, as after a view's regex that has no `$`. */
  constructor(
    readonly pattern: Pattern,
    readonly takesRest = false,
  ) {}

  get params(): readonly string[] {
    return this.pattern.parameters.flatMap(({ name }) => name ?? []);
  }

  match(path: string, _request?: RequestFacts, escapes?: NeedlessEscapes): PathMatch | null {
    const { parts, parameters, anchored, native } = this.pattern;
    // Most includes have a prefix of plain text, or none.
    if (parts.length <= 1 && anchored && !native && !escapes && !this.takesRest) {
      const only = parts[0] ?? NO_TEXT;
      if (only.kind === 'text') return path.startsWith(only.text) ? { rest: path.slice(only.text.length) } : null;
    }
    const found = (this.matcher ??= new Matcher(this.pattern)).exec(path, escapes);
    if (!found) return null;
    const rest = this.takesRest ? '' : path.slice(found.end);
    let kwargs: Params | undefined;
    for (let index = 0; index < parameters.length; index++) {
      const { name, converter } = parameters[index];
      if (name === undefined) continue;
      kwargs ??= {};
      const text = found.texts[index];
      if (text === undefined) continue;
      const value = converter ? converter.toValue(text) : text;
      if (value === undefined) return null;
      setOwn(kwargs, name, value);
    }
    if (found.segmentSlashes) return { rest, kwargs, segmentSlashes: found.segmentSlashes };
    // One named group is enough to make Django drop the unnamed ones.
    return kwargs ? { rest, kwargs } : { rest, args: parameters.map((_, index) => found.texts[index]) };
  }

  construct(url: UrlDraft, params: Params): boolean {
    const text = (this.filler ??= new Filler(this.pattern)).fill(params);
    if (typeof text === 'string') url.path += text;
    return typeof text === 'string';
  }

  describe(): string {
    return this.pattern.source;
  }
}
