import { BadRequest, ImproperlyConfigured } from '../errors';
import { hasDotSegment } from '../patterns/filler';
import { Match } from '../resolve/match';
import { parametersOf } from '../constraints/parameters';
import { parseSite } from '../reverse/context';
import { quotePath, requotePath } from '../reverse/quote';
import { splitUrl } from '../split-url';
import { isBuiltin } from '../syntax/builtin-converters';
import { findConverter } from '../syntax/converters';
import type { NamedConverter } from '../syntax/model';
import { getOwn, isAbsent, show, textOf } from '../values';

const PLACEHOLDER = /<(?:([^<>:]+):)?([^<>]+)>/;

interface Placeholder {
  readonly name: string;
  readonly converter: NamedConverter | undefined;
  readonly isInPath: boolean;
}

export const isUrl = (target: unknown): target is string =>
  typeof target === 'string' && /^(?:\/|https?:\/\/)/i.test(target);

/** A literal URL with placeholders, such as `/new/<id>/`. Its site is fixed, whatever their values are. */
export class UrlPattern {
  private readonly origin: string;
  private readonly pieces: (string | Placeholder)[] = [];

  constructor(readonly source: string) {
    const mistake = (problem: string): Error => new ImproperlyConfigured(`redirectTo(${show(source)}): ${problem}.`);
    this.origin = splitUrl(source).origin;
    if (/^\/[/\\]/.test(source)) throw mistake('write the scheme of another site, as in https://example.org/');
    if (this.origin !== '' && !parseSite(this.origin))
      throw mistake('the host must be written out, in ASCII, with a slash between it and any placeholder');
    if (/%\(\w+\)s/.test(source)) throw mistake('write a placeholder as <id>, not as %(id)s');

    let isInPath = true;
    const split = source.slice(this.origin.length).split(PLACEHOLDER) as (string | undefined)[];
    for (let index = 0; index < split.length; index += 3) {
      const [text = '', kind, name] = split.slice(index);
      this.pieces.push(text.replace(/[^?#]+/g, requotePath));
      isInPath &&= !/[?#]/.test(text);
      const converter = kind === undefined ? undefined : findConverter(kind, source, true);
      if (name !== undefined) this.pieces.push({ name, converter, isInPath });
    }
  }

  get names(): string[] {
    return this.pieces.flatMap((piece) => (typeof piece === 'string' ? [] : piece.name));
  }

  /** Not yet finished: a value may have put a second slash at its start. */
  fill(match: Match | null): string {
    const url = this.pieces.map((piece) => (typeof piece === 'string' ? piece : this.write(piece, match))).join('');
    const isFixed = this.pieces.length === 1;
    if (!isFixed && hasDotSegment(splitUrl(url).path))
      throw new BadRequest("The redirect would have a dot segment ('.' or '..').");
    return this.origin + url;
  }

  private write({ name, converter: named, isInPath }: Placeholder, match: Match | null): string {
    const parameters = match ? parametersOf(Match.destinationOf(match).endpoint.constraints) : [];
    const parameter = parameters.find((each) => each.name === name);
    const position = /^_?(\d+)$/.exec(name)?.[1];
    const value = getOwn(match?.kwargs ?? {}, name) ?? (position && match?.args[Number(position)]);
    // An optional group took no part.
    if (isAbsent(value) && (parameter || Number(position) < (match?.args.length ?? 0))) return '';
    // The converter that read a value knows how to write it.
    const converter = named ?? parameter?.converter;
    const text = isAbsent(value) ? undefined : textOf(converter ? converter.toUrl(value) : value);
    const slash = converter?.name === 'segment' && isBuiltin(converter) ? '%2F' : '/';
    if (text !== undefined) return isInPath ? quotePath(text).replaceAll('/', slash) : encodeURIComponent(text);
    throw new ImproperlyConfigured(`redirectTo(${show(this.source)}) cannot write <${name}>, which is ${show(value)}.`);
  }
}
