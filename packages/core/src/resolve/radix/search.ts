import type { CharSet } from '../../patterns/char-set';
import type { Leaf, Node } from './tree';

// Above any endpoint's order, and still a small integer to the engine, as Infinity is not.
const LAST = 2 ** 30 - 1;

/** Finds the leaves that a path reaches. Its state is reused, which is safe because a search runs no user code. */
export class Search {
  /** Where the runs of the leaf that `first` found begin and end. */
  readonly bounds: Int32Array;
  private readonly trail: Int32Array;
  private best: Leaf | undefined = undefined;
  private bestOrder = LAST;
  private gathered: Leaf[] | undefined = undefined;

  constructor(
    private readonly root: Node,
    mostRuns: number,
  ) {
    this.bounds = new Int32Array(2 * mostRuns);
    this.trail = new Int32Array(2 * mostRuns);
  }

  /** The earliest in written order. */
  first(path: string): Leaf | undefined {
    this.best = undefined;
    this.bestOrder = LAST;
    this.descend(this.root, path, 1, 0);
    return this.best;
  }

  /** All of them, in written order. */
  all(path: string): Leaf[] {
    const gathered: Leaf[] = (this.gathered = []);
    this.first(path);
    this.gathered = undefined;
    return gathered.sort((a, b) => a.order - b.order);
  }

  /** Loops down the tree, and recurses only where the path could go two ways. */
  private descend(node: Node, path: string, at: number, depth: number): void {
    const { length } = path;
    for (;;) {
      if (node.open !== undefined) this.reach(node.open, depth);
      let next: Node | undefined;
      let nextAt = at;
      if (at < length) {
        next = node.childFor(path.charCodeAt(at));
        if (next !== undefined) {
          nextAt = next.firstOrder < this.bestOrder ? endOfText(next.text, path, at) : -1;
          if (nextAt < 0) next = undefined;
        }
      } else if (node.closed !== undefined) {
        this.reach(node.closed, depth);
      }

      let nextDepth = depth;
      for (let run = node.run; run !== undefined; run = run.sibling) {
        if (next !== undefined) this.descend(next, path, nextAt, nextDepth);
        next = undefined;
        // Nothing below can be earlier than what has been found.
        if (run.firstOrder >= this.bestOrder) continue;
        nextAt = endOfRun(run.set as CharSet, path, at);
        if (nextAt - at < run.min) continue;
        this.trail[depth] = at;
        this.trail[depth + 1] = nextAt;
        next = run;
        nextDepth = depth + 2;
      }

      if (next === undefined) return;
      node = next;
      at = nextAt;
      depth = nextDepth;
    }
  }

  private reach(leaf: Leaf, depth: number): void {
    if (this.gathered !== undefined) {
      for (let each: Leaf | undefined = leaf; each; each = each.next) this.gathered.push(each);
    } else if (leaf.order < this.bestOrder) {
      this.best = leaf;
      this.bestOrder = leaf.order;
      for (let index = 0; index < depth; index++) this.bounds[index] = this.trail[index];
    }
  }
}

/** The first character is already known to match. For texts this short, a loop beats a call to startsWith. */
function endOfText(text: string, path: string, at: number): number {
  const end = at + text.length;
  if (end > path.length) return -1;
  for (let index = 1; index < text.length; index++) {
    if (text.charCodeAt(index) !== path.charCodeAt(at + index)) return -1;
  }
  return end;
}

function endOfRun(set: CharSet, path: string, start: number): number {
  const { ascii } = set;
  let at = start;
  while (at < path.length) {
    const code = path.charCodeAt(at);
    const next = code < 128 ? at + ascii[code] : set.step(path, at);
    if (next <= at) break;
    at = next;
  }
  return at;
}
