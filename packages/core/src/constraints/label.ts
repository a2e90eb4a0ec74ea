// A route's path as monitoring tools show it. It is made of the table's own text alone, so there are few of them.
import type { Part, Parts, Pattern } from '../syntax/model';
import { Condition, Template, type Constraint } from './constraint';
import { PathConstraint } from './path';

/** With a leading slash. `^archive/(?P<year>\d{4})/$` becomes `/archive/<year>/`. */
export function labelOfChain(constraints: readonly Constraint[]): string {
  const labels = constraints.map((constraint) => {
    if (constraint instanceof Condition) return '';
    const pattern = constraint instanceof PathConstraint ? constraint.pattern : undefined;
    if (pattern?.syntax !== 'regex') return constraint.describe();
    return readable(pattern.parts, pattern) ?? pattern.source.replace(/^\^|(?<!\\)\$$/g, '');
  });
  // A URI template may bring its own slash, which is then the same one as that before it.
  return labels.reduce(
    (all, label, index) =>
      all + (constraints[index] instanceof Template && all.endsWith('/') ? label.replace(/^\//, '') : label),
    '/',
  );
}

function readable(parts: Parts, pattern: Pattern): string | undefined {
  const texts = parts.map((part) => readablePart(part, pattern));
  return texts.includes(undefined) ? undefined : texts.join('');
}

function readablePart(part: Part, pattern: Pattern): string | undefined {
  switch (part.kind) {
    case 'text':
      return part.text;
    case 'capture':
      return `<${pattern.parameters[part.index].name ?? `_${part.index}`}>`;
    case 'set':
      // Nearly always a dot that nobody escaped.
      return part.sample === '.' ? '.' : undefined;
    case 'repeat': {
      const body = part.min === 0 && part.max === 1 ? readable(part.parts, pattern) : undefined;
      return body && (body.length === 1 ? `${body}?` : `(${body})?`);
    }
    case 'start':
    case 'end':
    case 'look':
      return '';
    default:
      return undefined;
  }
}
