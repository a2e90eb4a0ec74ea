import { Condition, type Constraint } from '../../constraints/constraint';
import { PathConstraint } from '../../constraints/path';
import { CharSet, mayHold, SEGMENT } from '../../patterns/char-set';
import { asRun, type Parameter, type Part } from '../../syntax/model';

/** As many characters of a set as there are, and at least `min`. It never gives any back. */
export interface Run {
  readonly set: CharSet;
  readonly min: number;
}

/** What the tree knows of a chain of constraints. Every path that the chain takes fits its shape. */
export interface Shape {
  readonly steps: readonly (string | Run)[];
  /** Whether more of the path may follow the steps. */
  readonly open: boolean;
  /** The parameter that each run captures. Present only if the shape is exact: to fit it is to match. */
  readonly captures: readonly (Parameter | undefined)[] | undefined;
}

interface Item {
  readonly part: Part;
  readonly parameter: Parameter | undefined;
}

const REST_OF_SEGMENT: Run = { set: CharSet.of(SEGMENT), min: 0 };

export function shapeOf(constraints: readonly Constraint[], takesRest: boolean): Shape {
  const { items, open, complete } = flatten(constraints, takesRest);
  const steps: (string | Run)[] = [];
  const captures: (Parameter | undefined)[] = [];
  let exact = complete;

  for (let at = 0; at < items.length; at++) {
    const { part, parameter } = items[at];
    if (part.kind === 'text') {
      steps.push(part.text);
      continue;
    }
    const run = settledRun(part, items[at + 1]?.part);
    if (run) {
      steps.push(run);
      captures.push(parameter);
      exact &&= parameter === undefined || parameter.name !== undefined;
      continue;
    }
    // Anything harder is left to the real pattern, but the tree can go on after it if it stays in one segment.
    exact = false;
    while (at < items.length && !mayHold(items[at].part, '/')) at++;
    const next = items.at(at)?.part;
    if (next && next.kind !== 'text') return { steps, open: true, captures: undefined };
    steps.push(REST_OF_SEGMENT);
    if (next) steps.push(next.text.slice(next.text.indexOf('/')));
  }
  return { steps, open, captures: exact ? captures : undefined };
}

/** The chain's parts in a row, up to the first constraint whose effect on the path is unknown. */
function flatten(
  constraints: readonly Constraint[],
  takesRest: boolean,
): { items: Item[]; open: boolean; complete: boolean } {
  const items: Item[] = [];
  let open = takesRest;
  let complete = true;
  for (const constraint of constraints) {
    if (constraint instanceof Condition) {
      complete = false;
      continue;
    }
    const pattern = constraint instanceof PathConstraint ? constraint.pattern : undefined;
    if (!pattern || pattern.approximate || (!pattern.anchored && pattern.parts.length > 0)) {
      return { items, open: true, complete: false };
    }
    for (const part of pattern.parts) {
      items.push({ part, parameter: part.kind === 'capture' ? pattern.parameters[part.index] : undefined });
    }
    open ||= (constraint as PathConstraint).takesRest;
  }
  const last = items.at(-1)?.part;
  if (last?.kind !== 'end' || last.beforeNewline) return { items, open, complete };
  items.pop();
  return { items, open: false, complete };
}

/** A run is settled when what follows cannot be part of it, so that backtracking could never help. */
function settledRun(part: Part, next: Part | undefined): Run | undefined {
  const run = asRun(part.kind === 'capture' ? part.parts : [part]);
  if (!run) return undefined;
  const set = CharSet.of(run.set);
  return !next || (next.kind === 'text' && set.step(next.text, 0) < 0) ? { set, min: run.min } : undefined;
}
