// The finished tree lives in one array of integers, each node beside its text and ahead of its children. A search
// then reads a few neighbouring cache lines, where a tree of objects has it chase pointers all over the heap.
import type { CharSet } from '../../patterns/char-set';
import type { Node } from './tree';

/** A node is these cells, then the codes of its text, then `MASK + 1` buckets for its text children. */
export const enum Cell {
  /** The earliest endpoint at or below the node. */
  Earliest,
  Closed,
  Open,
  /** The first child that is a run. */
  Runs,
  /** The next run of the same parent, or the next text in the same bucket. */
  Sibling,
  Mask,
  TextLength,
  /** For a run: the index of its set, or -1 if it takes all but a slash. Then its least length. */
  Set,
  Min,
  Text,
}

export const enum Missing {
  /** The first root is at address 0, and is nobody's child. */
  Node = 0,
  /** Later than any endpoint, and still a small integer to V8. */
  Endpoint = 0x3fffffff,
}

export interface PackedTree {
  readonly cells: Int32Array;
  readonly sets: readonly CharSet[];
  /** The address of each tree. */
  readonly roots: readonly number[];
}

const WIDEST_MASK = 127;

/** The narrowest mask that gives each child its own bucket, so that finding a child takes no search. */
function maskFor(children: readonly Node[]): number {
  let mask = 0;
  const collides = (): boolean => new Set(children.map(({ text }) => text.charCodeAt(0) & mask)).size < children.length;
  while (children.length > 1 && mask < WIDEST_MASK && collides()) mask = 2 * mask + 1;
  return mask;
}

export function pack(trees: readonly Node[]): PackedTree {
  const cells: number[] = [];
  const sets: CharSet[] = [];

  function add({ text, run, earliest, closed, open, texts = [], runs = [] }: Node): number {
    const node = cells.length;
    const mask = maskFor(texts);
    const buckets = node + Cell.Text + text.length;
    while (cells.length <= buckets + mask) cells.push(Missing.Node);
    cells[node + Cell.Earliest] = earliest;
    cells[node + Cell.Closed] = closed ?? Missing.Endpoint;
    cells[node + Cell.Open] = open ?? Missing.Endpoint;
    cells[node + Cell.Mask] = mask;
    cells[node + Cell.TextLength] = text.length;
    for (let index = 0; index < text.length; index++) cells[node + Cell.Text + index] = text.charCodeAt(index);
    if (run) {
      if (!sets.includes(run.set)) sets.push(run.set);
      cells[node + Cell.Set] = run.set.isSegment ? -1 : sets.indexOf(run.set);
      cells[node + Cell.Min] = run.min;
    }
    for (const child of texts) link(add(child), buckets + (child.text.charCodeAt(0) & mask));
    // Linking reverses them, so the earliest is tried first and can rule the others out.
    for (const child of runs.toSorted((a, b) => b.earliest - a.earliest)) link(add(child), node + Cell.Runs);
    return node;
  }

  function link(child: number, head: number): void {
    cells[child + Cell.Sibling] = cells[head];
    cells[head] = child;
  }

  const roots = trees.map(add);
  return { cells: Int32Array.from(cells), sets, roots };
}
