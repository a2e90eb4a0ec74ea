import type { CharSet } from '../../patterns/char-set';
import { Cell, Missing, type PackedTree } from './pack';

/** For each place in written order at which an endpoint stands in a tree. */
export interface Places {
  /** The next one that ends at the same node. */
  readonly successors: Int32Array;
  /** The methods and schemes that it takes. */
  readonly traits: Int32Array;
}

/** The `| 0` spares V8 a check for overflow. */
const read = (cells: Int32Array, node: number, cell: Cell): number => cells[(node + cell) | 0];

/** Finds the earliest place that a path reaches. Its state is reused, which is safe because it runs no user code. */
export class Search {
  /** Where the runs of the place that was found begin and end. */
  bounds: Int32Array;
  private readonly trail: Int32Array;
  private readonly spare: Int32Array;
  private readonly cells: Int32Array;
  private readonly sets: readonly CharSet[];
  private readonly successors: Int32Array;
  private readonly traits: Int32Array;
  private best: number = Missing.Endpoint;
  private after = -1;
  private wanted = 0;

  constructor({ cells, sets }: PackedTree, { successors, traits }: Places, mostRuns: number) {
    this.cells = cells;
    this.sets = sets;
    this.successors = successors;
    this.traits = traits;
    this.bounds = this.spare = new Int32Array(2 * mostRuns);
    this.trail = new Int32Array(2 * mostRuns);
  }

  /** Looks in the common tree, and in a host's own unless `hostRoot` is 0, for a place after `after`. */
  first(path: string, hostRoot: number, traits: number, after: number): number {
    this.best = Missing.Endpoint;
    this.bounds = this.spare;
    this.after = after;
    this.wanted = traits;
    if (hostRoot !== 0) this.descend(hostRoot, path, 1, 0);
    if (this.cells[Cell.Earliest] < this.best) this.descend(0, path, 1, 0);
    return this.best;
  }

  /** Loops down the tree, and recurses only where the path could go two ways. */
  private descend(node: number, path: string, at: number, depth: number): void {
    const { cells, trail } = this;
    // Told that these are integers, V8 keeps them in registers as such, and checks them only here.
    node |= 0;
    at |= 0;
    depth |= 0;
    for (;;) {
      if (read(cells, node, Cell.Open) < this.best) this.reach(read(cells, node, Cell.Open));
      let next: number = Missing.Node;
      let nextAt = at;
      let nextDepth = depth;
      if (at < path.length) {
        next = childAt(cells, node, path, at);
        nextAt += read(cells, next, Cell.TextLength);
      } else if (read(cells, node, Cell.Closed) < this.best) {
        this.reach(read(cells, node, Cell.Closed));
      }

      for (let run = read(cells, node, Cell.Runs); run !== 0; run = read(cells, run, Cell.Sibling)) {
        if (next !== 0) this.descend(next, path, nextAt, nextDepth);
        next = Missing.Node;
        // Nothing below can be earlier than what has been found.
        if (read(cells, run, Cell.Earliest) >= this.best) break;
        const set = read(cells, run, Cell.Set);
        nextAt = set < 0 ? endOfSegment(path, at) : endOfRun(this.sets[set], path, at);
        if (nextAt - at < read(cells, run, Cell.Min)) continue;
        // Most searches end with their first find, so its bounds are copied only when the search does go on.
        if (this.bounds === trail) (this.bounds = this.spare).set(trail);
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

  private reach(first: number): void {
    const place = this.wanted === 0 && first > this.after ? first : this.firstWanted(first);
    if (place >= this.best) return;
    this.best = place;
    this.bounds = this.trail;
  }

  private firstWanted(first: number): number {
    const { best, after, wanted, traits } = this;
    let place = first;
    while (place < best && (place <= after || (traits[place] & wanted) !== wanted)) place = this.successors[place];
    return place;
  }
}

/** The child whose text stands in the path at `at`. */
function childAt(cells: Int32Array, node: number, path: string, at: number): number {
  const code = path.charCodeAt(at);
  let child = cells[node + Cell.Text + read(cells, node, Cell.TextLength) + (code & read(cells, node, Cell.Mask))];
  while (child !== 0 && read(cells, child, Cell.Text) !== code) child = read(cells, child, Cell.Sibling);
  const length = read(cells, child, Cell.TextLength);
  if (at + length > path.length) return Missing.Node;
  for (let index = 1; index < length; index++) {
    if (read(cells, child + index, Cell.Text) !== path.charCodeAt((at + index) | 0)) return Missing.Node;
  }
  return child;
}

/** The commonest run has one character to stop at, and indexOf() compares many bytes at a time. */
function endOfSegment(path: string, start: number): number {
  const slash = path.indexOf('/', start);
  return slash < 0 ? path.length : slash;
}

function endOfRun(set: CharSet, path: string, start: number): number {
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
