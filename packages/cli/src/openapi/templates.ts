// Writes a route's path as OpenAPI templates. They have no optional parts and no alternatives, so a route has one
// template for each way through its patterns.
import {
  capturesIn,
  CharSet,
  Condition,
  PathConstraint,
  quotePath,
  UriTemplate,
  type Constraint,
  type Parameter,
  type Part,
  type Parts,
} from '@urlconf/core/internal';
import { regexOf } from './regex';

/** A parameter's place in a template. Without `parts`, it takes any one segment. */
export interface Blank extends Parameter {
  readonly name: string;
  readonly parts?: Parts;
}

/** Quoted text and blanks. */
export type Template = readonly (string | Blank)[];

/** Its message says why, as the end of a sentence about the route. */
export class Indescribable extends Error {}

const MOST_TEMPLATES = 64;
const ASCII = Array.from({ length: 128 }, (_, code) => String.fromCharCode(code));

/** `note` is told of paths that the route takes and the templates leave out. */
export function templatesOf(constraints: readonly Constraint[], note: (reason: string) => void): Template[] {
  let unnamed = 0;
  let templates: Template[] = [['/']];
  for (const constraint of constraints) {
    if (constraint instanceof PathConstraint) {
      const { parts, parameters } = constraint.pattern;
      const named = parameters.map((parameter) => ({ ...parameter, name: parameter.name ?? `_${unnamed++}` }));
      templates = follow(templates, new PatternWriter(named, note).sequence(parts));
    } else if (constraint instanceof UriTemplate) {
      templates = templates.flatMap((start) => follow([start], expand(constraint.template, start)));
    } else if (!(constraint instanceof Condition)) {
      throw new Indescribable(`only its constraint '${constraint.describe()}' knows which URLs it takes`);
    }
  }
  return templates;
}

function follow(starts: readonly Template[], endings: readonly Template[]): Template[] {
  if (starts.length * endings.length > MOST_TEMPLATES)
    throw new Indescribable(`its optional parts and alternatives make more than ${MOST_TEMPLATES} paths`);
  return starts.flatMap((start) => endings.map((ending) => [...start, ...ending]));
}

class PatternWriter {
  constructor(
    private readonly parameters: readonly Blank[],
    private readonly note: (reason: string) => void,
  ) {}

  sequence(parts: Parts): Template[] {
    return parts.reduce<Template[]>((starts, part) => follow(starts, this.one(part)), [[]]);
  }

  private one(part: Part): Template[] {
    switch (part.kind) {
      case 'text':
        return [[quotePath(part.text)]];
      case 'set':
        // A dot that nobody escaped, or a letter in either case.
        if (part.sample === '.' || isOneLetter(part)) return [[quotePath(part.sample)]];
        break;
      case 'capture':
        // A group that takes one text only must not stand in the way of a template with a real parameter.
        if (!this.parameters[part.index].converter && part.parts.every(({ kind }) => kind === 'text'))
          return this.sequence(part.parts);
        return this.inner(part.parts) ?? [[{ ...this.parameters[part.index], parts: part.parts }]];
      case 'choice':
        return part.branches.flatMap((branch) => this.sequence(branch));
      case 'atomic':
        return this.sequence(part.parts);
      case 'repeat': {
        const hasCaptures = capturesIn(part.parts).length > 0;
        if (part.min === 0 && part.max === 1) return [[], ...this.sequence(part.parts)];
        if (part.min === part.max && !hasCaptures) return this.sequence(Array<Parts>(part.min).fill(part.parts).flat());
        if (part.min > 0 && !hasCaptures) break;
        this.note(`its paths are given with the repeated part ${hasCaptures ? 'at most once' : 'left out'}`);
        return [...(part.min === 0 ? [[]] : []), ...(hasCaptures ? this.sequence(part.parts) : [])];
      }
      case 'backreference':
        throw new Indescribable('a template cannot repeat a value, as its backreference does');
      default:
        return [[]];
    }
    throw new Indescribable(`no group captures ${regexOf([part])}, so it has no fixed text and no name`);
  }

  /** A group such as `(page-(?P<n>\d+)/)` is better described by what is inside it. */
  private inner(parts: Parts): Template[] | undefined {
    if (capturesIn(parts).every(({ index }) => /^_\d+$/.test(this.parameters[index].name))) return undefined;
    try {
      return this.sequence(parts);
    } catch (error) {
      if (error instanceof Indescribable) return undefined;
      throw error;
    }
  }
}

const isOneLetter = (set: Extract<Part, { kind: 'set' }>): boolean =>
  set.sample !== '' &&
  ASCII.every((char) => !CharSet.of(set).has(char.charCodeAt(0)) || char.toLowerCase() === set.sample.toLowerCase());

/** RFC 6570's `{a,b}` and `{/a,b}`. The slash that `start` ends in also serves as the template's own first. */
function expand(source: string, start: Template): Template[] {
  const templates = source.split(/\{([^{}]*)\}/).reduce<Template[]>(
    (starts, piece, index) => {
      if (index % 2 === 0) return follow(starts, [piece === '' ? [] : [piece.replace(/[^%]+/g, quotePath)]]);
      const names = piece.replace(/^\//, '').split(',');
      if (!piece.startsWith('/')) return follow(starts, [names.flatMap((name) => [',', { name }]).slice(1)]);
      const segments = names.map((name) => ['/', { name }]);
      return follow(starts, [[], ...segments.map((_, last) => segments.slice(0, last + 1).flat())]);
    },
    [[]],
  );
  const last = start.at(-1);
  const followsSlash = typeof last === 'string' && last.endsWith('/');
  return templates.map((each) =>
    each.map((piece, at) => (followsSlash && at === 0 && typeof piece === 'string' ? piece.replace(/^\//, '') : piece)),
  );
}
