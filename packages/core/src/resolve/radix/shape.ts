import { Condition, type Constraint } from '../../constraints/constraint';
import { PathConstraint } from '../../constraints/path';
import { CharSet, mayHold, SEGMENT } from '../../patterns/char-set';
import { SLASH_MASK } from '../../patterns/escapes';
import {
  asRun,
  capturesIn,
  isSelfContained,
  takesEscapedSlash,
  type Parameter,
  type Part,
  type Parts,
} from '../../syntax/model';

/** As many characters of a set as there are, and at least `min`. It never gives any back. */
export interface Run {
  readonly set: CharSet;
  readonly min: number;
}

/** What a run captures. With `parts`, the run is a whole segment, whose text must also match them. */
export interface Capture {
  readonly constraint: Constraint;
  readonly parameter: Parameter | undefined;
  readonly parts?: Parts;
}

/** What the tree knows of a chain's path. Every path that the chain takes fits its shape. */
export interface Shape {
  readonly steps: readonly (string | Run)[];
  /** Whether more of the path may follow the steps. */
  readonly open: boolean;
  /** One for each run. Present only if the shape is exact: a path that fits it and them matches the chain's paths. */
  readonly captures: readonly Capture[] | undefined;
}

interface Item extends Capture {
  readonly part: Part;
}

const REST_OF_SEGMENT: Run = { set: CharSet.of(SEGMENT), min: 0 };

export function shapeOf(constraints: readonly Constraint[], takesRest: boolean): Shape {
  const { items, open, complete } = flatten(constraints, takesRest);
  const steps: (string | Run)[] = [];
  const captures: Capture[] = [];
  let exact = complete;

  for (let at = 0; at < items.length; at++) {
    const item = items[at];
    const { part, parameter } = item;
    if (part.kind === 'end' && at === items.length - 1 && !part.beforeNewline)
      return { steps, open: false, captures: exact ? captures : undefined };
    if (part.kind === 'text') {
      steps.push(part.text);
      continue;
    }
    exact &&= parameter === undefined || parameter.name !== undefined;
    const next = items.at(at + 1);
    let run = settledRun(part, next?.part);
    // A route with a `segment` is found with its escaped slashes masked, and this run would stop at the mask.
    if (
      run?.set.step('/', 0) === 1 &&
      run.set.step(SLASH_MASK, 0) < 0 &&
      takesEscapedSlash(items.map((each) => each.part))
    )
      run = undefined;
    if (run || endsSegment(item, next)) {
      steps.push(run ?? REST_OF_SEGMENT);
      captures.push(run ? item : { ...item, parts: part.kind === 'capture' ? part.parts : [part] });
      continue;
    }
    // Anything harder is left to the real pattern, but the tree can go on after it if it stays in one segment.
    exact = false;
    while (at < items.length && !mayHold(items[at].part, '/')) at++;
    const after = items.at(at)?.part;
    if (after && after.kind !== 'text') return { steps, open: true, captures: undefined };
    steps.push(REST_OF_SEGMENT);
    if (!after) return { steps, open: open && !isEnd(items.at(-1)?.part), captures: undefined };
    steps.push(after.text.slice(after.text.indexOf('/')));
  }
  return { steps, open, captures: exact ? captures : undefined };
}

const isEnd = (part: Part | undefined): boolean => part?.kind === 'end' && !part.beforeNewline;

/** The chain's parts in a row, up to the first constraint whose effect on the path is unknown. */
function flatten(
  constraints: readonly Constraint[],
  takesRest: boolean,
): { items: Item[]; open: boolean; complete: boolean } {
  const items: Item[] = [];
  let open = takesRest;
  for (const constraint of constraints) {
    if (constraint instanceof Condition) continue;
    const pattern = constraint instanceof PathConstraint ? constraint.pattern : undefined;
    if (!pattern || pattern.approximate || (!pattern.anchored && pattern.parts.length > 0)) {
      return { items, open: true, complete: false };
    }
    for (const part of pattern.parts) {
      items.push({ part, constraint, parameter: part.kind === 'capture' ? pattern.parameters[part.index] : undefined });
    }
    open ||= (constraint as PathConstraint).takesRest;
  }
  return { items, open, complete: true };
}

/** The part as a run, if what follows cannot be part of it, so that backtracking could never help. */
function settledRun(part: Part, next: Part | undefined): Run | undefined {
  const run = asRun(part.kind === 'capture' ? part.parts : [part]);
  if (!run) return undefined;
  const set = CharSet.of(run.set);
  const isSettled = !next || isEnd(next) || (next.kind === 'text' && set.step(next.text, 0) < 0);
  return isSettled ? { set, min: run.min } : undefined;
}

/** Whether a part, such as a UUID, must take the rest of its segment. An include's last part need not. */
function endsSegment({ part, constraint }: Item, next: Item | undefined): boolean {
  const inside = part.kind === 'capture' ? part.parts : [part];
  if (
    next?.constraint !== constraint ||
    (constraint as PathConstraint).pattern.countsUnits ||
    mayHold(part, '/') ||
    !isSelfContained(inside) ||
    capturesIn(inside).length > 0
  )
    return false;
  return isEnd(next.part) || (next.part.kind === 'text' && next.part.text.startsWith('/'));
}
