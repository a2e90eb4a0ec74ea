import type { CharSet } from '../../patterns/char-set';
import { Cell, Missing, type PackedTree } from './pack';

/**
 * Finds the endpoints that a path reaches, as their places in written order. Its state is reused, which is safe
 * because a search runs no user code.
 */
export class Search {
  /** Where the runs of the endpoint that `first` found begin and end. */
  readonly bounds: Int32Array;
  private readonly trail: Int32Array;
  private readonly cells: Int32Array;
  private readonly sets: readonly CharSet[];
  private best: number = Missing.Endpoint;
  private gathered: number[] | undefined = undefined;

  constructor(
    { cells, sets }: PackedTree,
    /** For each endpoint, the next one that ends at the same place. */
    private readonly successors: Int32Array,
    mostRuns: number,
  ) {
    this.cells = cells;
    this.sets = sets;
    this.bounds = new Int32Array(2 * mostRuns);
    this.trail = new Int32Array(2 * mostRuns);
  }

  first(path: string): number {
    this.best = Missing.Endpoint;
    this.descend(0, path, 1, 0);
    return this.best;
  }

  /** In written order. */
  all(path: string): number[] {
    const gathered: number[] = (this.gathered = []);
    this.first(path);
    this.gathered = undefined;
    return gathered;
  }

  /** Loops down the tree, and recurses only where the path could go two ways. */
  private descend(node: number, path: string, at: number, depth: number): void {
    const { cells, trail } = this;
    for (;;) {
      if (cells[node + Cell.Open] < this.best) this.reach(cells[node + Cell.Open], depth);
      let next: number = Missing.Node;
      let nextAt = at;
      let nextDepth = depth;
      if (at < path.length) {
        next = childAt(cells, node, path, at);
        nextAt += cells[next + Cell.TextLength];
      } else if (cells[node + Cell.Closed] < this.best) {
        this.reach(cells[node + Cell.Closed], depth);
      }

      for (let run = cells[node + Cell.Runs]; run !== 0; run = cells[run + Cell.Sibling]) {
        if (next !== 0) this.descend(next, path, nextAt, nextDepth);
        next = Missing.Node;
        // Nothing below can be earlier than what has been found.
        if (cells[run + Cell.Earliest] >= this.best) break;
        nextAt = endOfRun(this.sets[cells[run + Cell.Set]], path, at);
        if (nextAt - at < cells[run + Cell.Min]) continue;
        trail[depth] = at;
        trail[depth + 1] = nextAt;
        next = run;
        nextDepth = depth + 2;
      }

      if (next === 0) return;
      node = next;
      at = nextAt;
      depth = nextDepth;
    }
  }

  private reach(order: number, depth: number): void {
    if (this.gathered !== undefined) return this.gather(order, this.gathered);
    this.best = order;
    for (let index = 0; index < depth; index++) this.bounds[index] = this.trail[index];
  }

  /** An insertion sort: there are nearly always two or three, for which sort() takes longer than the search. */
  private gather(first: number, gathered: number[]): void {
    for (let order = first; order < this.successors.length; order = this.successors[order]) {
      let place = gathered.length;
      for (; place > 0 && gathered[place - 1] > order; place--) gathered[place] = gathered[place - 1];
      gathered[place] = order;
    }
  }
}

/** The child whose text stands in the path at `at`. */
function childAt(cells: Int32Array, node: number, path: string, at: number): number {
  const code = path.charCodeAt(at);
  let child = cells[node + Cell.Text + cells[node + Cell.TextLength] + (code & cells[node + Cell.Mask])];
  while (child !== 0 && cells[child + Cell.Text] !== code) child = cells[child + Cell.Sibling];
  const length = cells[child + Cell.TextLength];
  if (at + length > path.length) return Missing.Node;
  for (let index = 1; index < length; index++) {
    if (cells[child + Cell.Text + index] !== path.charCodeAt(at + index)) return Missing.Node;
  }
  return child;
}

function endOfRun(set: CharSet, path: string, start: number): number {
  // The commonest set has one character to stop at, and the engine searches for that many bytes at a time.
  if (set.isSegment) {
    const slash = path.indexOf('/', start);
    return slash < 0 ? path.length : slash;
  }
  const { ascii } = set;
  let at = start;
  while (at < path.length) {
    const code = path.charCodeAt(at);
    // A branch, where adding the table's 0 or 1 would make each character wait for the one before.
    const next = code >= 128 ? set.step(path, at) : ascii[code] === 1 ? at + 1 : -1;
    if (next < 0) break;
    at = next;
  }
  return at;
}
