import type { CharSet } from '../../patterns/char-set';
import type { Parameter } from '../../syntax/model';
import type { Destination, Endpoint } from '../../table/endpoint';
import type { KwargsReader } from './kwargs';
import type { Run, Shape } from './shape';

/** An endpoint, where its shape ends. Leaves at one place are linked in written order. */
export class Leaf {
  readonly order: number;
  next: Leaf | undefined = undefined;
  // Set by the first match, and kept here so that later ones need not fetch the endpoint from memory.
  readKwargs: KwargsReader | undefined = undefined;
  destination: Destination | undefined = undefined;

  constructor(
    readonly endpoint: Endpoint,
    /** Present if reaching this leaf is enough to match. */
    readonly captures: readonly (Parameter | undefined)[] | undefined,
  ) {
    this.order = endpoint.order;
  }
}

// With 32 buckets each lower-case letter has its own. Up to three children are as quick to find in a list.
const BUCKETS = 32;
const LONGEST_LIST = 3;

/**
 * A place in the tree, reached by literal text or by a run. One class serves both, so that the search sees a
 * single hidden class. Children are linked through `sibling`, which spares most nodes an array.
 */
export class Node {
  /** The first character of `text`. */
  code: number;
  sibling: Node | undefined = undefined;
  child: Node | undefined = undefined;
  /** Replaces `child` once there are many. */
  buckets: (Node | undefined)[] | undefined = undefined;
  run: Node | undefined = undefined;
  /** The leaves for a path that ends here. */
  closed: Leaf | undefined = undefined;
  /** The leaves for a path that ends here or goes on. */
  open: Leaf | undefined = undefined;

  constructor(
    public text: string,
    readonly set: CharSet | undefined,
    readonly min: number,
    /** The earliest endpoint at or below this node. */
    public firstOrder: number,
  ) {
    this.code = text === '' ? -1 : text.charCodeAt(0);
  }

  childFor(code: number): Node | undefined {
    let child = this.buckets === undefined ? this.child : this.buckets[code & (BUCKETS - 1)];
    while (child !== undefined && child.code !== code) child = child.sibling;
    return child;
  }

  /** Endpoints must come last first, so that each is the earliest so far and goes to the head of its list. */
  insert({ steps, open }: Shape, leaf: Leaf): void {
    this.firstOrder = leaf.order;
    const end = steps.reduce<Node>(
      (node, step) => (typeof step === 'string' ? node.reachText(step, leaf.order) : node.reachRun(step, leaf.order)),
      this,
    );
    const list = open ? 'open' : 'closed';
    leaf.next = end[list];
    end[list] = leaf;
  }

  private reachRun({ set, min }: Run, order: number): Node {
    let run = this.run;
    while (run && (run.set !== set || run.min !== min)) run = run.sibling;
    if (!run) {
      run = new Node('', set, min, order);
      run.sibling = this.run;
      this.run = run;
    }
    run.firstOrder = order;
    return run;
  }

  private reachText(text: string, order: number): Node {
    if (text === '') return this;
    const child = this.childFor(text.charCodeAt(0));
    if (!child) return this.adopt(new Node(text, undefined, 0, order));
    let shared = 1;
    while (shared < child.text.length && child.text[shared] === text[shared]) shared++;
    if (shared < child.text.length) child.splitAt(shared);
    child.firstOrder = order;
    return child.reachText(text.slice(shared), order);
  }

  /** Keeps the start of the text, and moves all else into a new child. */
  private splitAt(length: number): void {
    const tail = new Node(this.text.slice(length), undefined, 0, this.firstOrder);
    tail.child = this.child;
    tail.buckets = this.buckets;
    tail.run = this.run;
    tail.closed = this.closed;
    tail.open = this.open;
    this.text = this.text.slice(0, length);
    this.child = tail;
    this.buckets = this.run = this.closed = this.open = undefined;
  }

  private adopt(child: Node): Node {
    if (this.buckets) {
      child.sibling = this.buckets[child.code & (BUCKETS - 1)];
      return (this.buckets[child.code & (BUCKETS - 1)] = child);
    }
    child.sibling = this.child;
    this.child = child;
    const children: Node[] = [];
    for (let each: Node | undefined = child; each; each = each.sibling) children.push(each);
    if (children.length > LONGEST_LIST) {
      this.buckets = Array.from({ length: BUCKETS }, () => undefined);
      this.child = undefined;
      for (const each of children) this.adopt(each);
    }
    return child;
  }
}
