import type { Run, Shape } from './shape';

/** A node of a tree that is still being built, reached by literal text or by a run. */
export class Node {
  texts: Node[] | undefined = undefined;
  runs: Node[] | undefined = undefined;
  /** The earliest endpoint for a path that ends here. */
  closed: number | undefined = undefined;
  /** The earliest endpoint for a path that ends here or goes on. */
  open: number | undefined = undefined;

  constructor(
    public text: string,
    readonly run: Run | undefined,
    /** The earliest endpoint at or below this node. */
    public earliest: number,
  ) {}

  /**
   * Endpoints must come last first, so that each is the earliest so far. Returns the one that it displaces, which
   * is the next to try at that node.
   */
  insert({ steps, open }: Shape, order: number): number | undefined {
    this.earliest = order;
    const end = steps.reduce<Node>(
      (node, step) => (typeof step === 'string' ? node.reachText(step, order) : node.reachRun(step, order)),
      this,
    );
    const list = open ? 'open' : 'closed';
    const displaced = end[list];
    end[list] = order;
    return displaced;
  }

  private reachRun(run: Run, order: number): Node {
    const runs = (this.runs ??= []);
    let node = runs.find((other) => other.run?.set === run.set && other.run.min === run.min);
    if (!node) runs.push((node = new Node('', run, order)));
    node.earliest = order;
    return node;
  }

  private reachText(text: string, order: number): Node {
    if (text === '') return this;
    const texts = (this.texts ??= []);
    const index = texts.findIndex((other) => other.text[0] === text[0]);
    if (index < 0) return texts[texts.push(new Node(text, undefined, order)) - 1];

    let child = texts[index];
    let shared = 1;
    while (shared < child.text.length && child.text[shared] === text[shared]) shared++;
    if (shared < child.text.length) {
      const tail = child;
      child = texts[index] = new Node(text.slice(0, shared), undefined, order);
      child.texts = [tail];
      tail.text = tail.text.slice(shared);
    }
    child.earliest = order;
    return child.reachText(text.slice(shared), order);
  }
}
