import { observe, removeEdge } from '../graph';
import { ASLEEP, type Edge, type Node, readerEdge, REMOVED, UNSEEN } from '../node';

interface Input {
  readonly edge: Edge;
  readonly rank: number;
}

/**
 * The sources of a stateful rule. Only the first is in the node's list, and it must outlast the others. They sleep
 * until a write reaches them, so a write costs the same however many there are.
 */
export class Inputs {
  private count = 0;
  /** Those that a write has reached. They wait for the next run, so that a write loop is counted in rounds. */
  private readonly woken: Input[] = [];
  /** Those that this run looks at, in the order they were added, and how far it has come. */
  private readonly due: Input[] = [];
  private taken = 0;

  constructor(private readonly node: Node) {}

  /** Calls `read` in the node's next run, and in each one for which `source` may have changed. Returns its removal. */
  add(source: Node, read: () => void): () => void {
    const { node } = this;
    const isFirst = node.sources === undefined;
    const edge = readerEdge(source, node, {
      read: () => {
        read();
        if (isFirst) this.takeWoken();
        return this.next();
      },
      wake: () => {
        edge.seen = UNSEEN;
        this.woken.push(input);
      },
    });
    const input: Input = { edge, rank: this.count++ };
    if (isFirst) node.sources = edge;
    else this.due.push(input);
    observe(edge);
    return () => {
      removeEdge(edge);
      if (node.sources === edge) node.sources = undefined;
    };
  }

  private takeWoken(): void {
    const { woken, due } = this;
    if (woken.length === 0) return;
    for (const input of woken) due.push(input);
    woken.length = 0;
    due.sort((a, b) => a.rank - b.rank);
  }

  private next(): Edge | undefined {
    const { due } = this;
    if (due.length === 0) return undefined;
    while (this.taken < due.length) {
      const { edge } = due[this.taken++];
      if (edge.seen === REMOVED) continue;
      // Asleep from here on, so that a write by one of the source's own callbacks wakes it again.
      edge.seen = ASLEEP;
      return edge;
    }
    due.length = this.taken = 0;
    return undefined;
  }
}
