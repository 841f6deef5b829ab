// The rules of nodes that depend on nothing but the present values of their sources.
import { isPromiseLike } from '../runtime/functions';
import { type Failure, failureOf } from './failure';
import { current, Edge, Node, OUTDATED, removeSource, type Rule, THREW } from './graph';
import { Machine } from './machine';

type Project = (value: unknown, index: number) => unknown;

export function mapNode(source: Node, project: Project): Node {
  const node = new Node(new MapRule(project));
  node.sources = new Edge(source, node);
  return current(node);
}

export function computedNode(sources: Node[], compute: (values: unknown[]) => unknown): Node {
  const node = new Node(new ComputedRule(compute, sources.length));
  for (let index = sources.length; index-- > 0;) {
    const edge = new Edge(sources[index], node);
    edge.nextSource = node.sources;
    node.sources = edge;
  }
  return current(node);
}

class MapRule implements Rule {
  private calls = 0;

  constructor(private readonly project: Project) {}

  update(node: Node): void {
    const { source } = node.sources!;
    if (!mustCompute(node, source.failure)) return;
    const { project } = this;
    try {
      const result = project(source.current, this.calls++);
      if (node.rule !== this) return;
      if (typeof result === 'object' && isPromiseLike(result)) this.becomeAsync(node, result);
      else succeed(node, result);
    } catch (error) {
      fail(node, error);
    }
  }

  /** The first promise gives the node a history, so a machine takes it over. */
  private becomeAsync(node: Node, first: PromiseLike<unknown>): void {
    const { project } = this;
    const edge = node.sources!;
    const { source } = edge;
    const machine = new Machine(node);
    // An error lasts until the promise gives the next good value.
    machine.own = node.failure;
    const take = (result: unknown): void => {
      if (!isPromiseLike(result)) return machine.emit(result);
      const { calls } = this;
      const isLatest = (): boolean => calls === this.calls && !machine.flow.closed;
      Promise.resolve(result).then(
        (value) => isLatest() && machine.emit(value),
        (error: unknown) => isLatest() && machine.fail(failureOf(error)),
      );
    };
    const { seen } = edge;
    machine.feed(source, (value) => {
      if (source.version !== seen) take(project(value, this.calls++));
    });
    removeSource(node, edge);
    take(first);
    machine.update(node);
  }
}

class ComputedRule implements Rule {
  constructor(
    private readonly compute: (values: unknown[]) => unknown,
    private readonly count: number,
  ) {}

  update(node: Node): void {
    const values = new Array<unknown>(this.count);
    let failure: Failure | undefined;
    for (let edge = node.sources, index = 0; edge !== undefined; edge = edge.nextSource) {
      values[index++] = edge.source.current;
      failure ??= edge.source.failure;
    }
    if (!mustCompute(node, failure)) return;
    const { compute } = this;
    try {
      succeed(node, compute(values));
    } catch (error) {
      fail(node, error);
    }
  }
}

/** Passes on a source's failure, or its end. Returns whether there are good, new inputs to compute from. */
function mustCompute(node: Node, inherited: Failure | undefined): boolean {
  const { flags } = node;
  if (inherited === undefined && flags & OUTDATED) {
    node.flags = flags & ~(OUTDATED | THREW);
    return true;
  }
  if (inherited === undefined && flags & THREW) return false;
  // Its own failure is overwritten here, and must be found again when the source recovers.
  if (flags & THREW) node.flags = (flags & ~THREW) | OUTDATED;
  node.failure = inherited;
  return false;
}

function succeed(node: Node, value: unknown): void {
  if (node.failure === undefined && node.version > 0 && Object.is(node.current, value)) return;
  node.current = value;
  node.failure = undefined;
  node.version++;
}

function fail(node: Node, error: unknown): void {
  node.flags |= THREW;
  node.failure = failureOf(error);
}
