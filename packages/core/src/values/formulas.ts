// The rules of nodes that depend on nothing but the present values of their sources.
import { isPromiseLike } from '../runtime/functions';
import { type Failure, failureOf } from './failure';
import { current, removeSources } from './graph';
import { Machine } from './machine';
import { createNode, type Node, OUTDATED, plainEdge, type Rule, THREW } from './node';

type Project = (value: unknown, index: number) => unknown;
type Compute = (values: unknown[]) => unknown;

export function mapNode(source: Node, callback: Project): Node {
  const node = createNode(mapRule, callback);
  node.sources = plainEdge(source, node);
  return current(node);
}

export function computedNode(sources: Node[], compute: Compute): Node {
  const node = createNode(computedRule, compute, sources.length);
  for (let index = sources.length; index-- > 0;) node.sources = plainEdge(sources[index], node, node.sources);
  return current(node);
}

/** The node's `count` is that of its calls. */
class MapRule implements Rule {
  update(node: Node): void {
    const { source } = node.sources!;
    if (!mustCompute(node, source.failure)) return;
    try {
      const result = project(node, source.current);
      if (node.rule !== this) return; // The callback disposed of it.
      if (typeof result === 'object' && isPromiseLike(result)) becomeAsync(node, result);
      else succeed(node, result);
    } catch (error) {
      fail(node, error);
    }
  }
}

/** The node's `count` is that of its sources. */
class ComputedRule implements Rule {
  update(node: Node): void {
    const values = new Array<unknown>(node.count);
    let failure: Failure | undefined;
    for (let edge = node.sources, index = 0; edge !== undefined; edge = edge.nextSource) {
      values[index++] = edge.source.current;
      failure ??= edge.source.failure;
    }
    if (!mustCompute(node, failure)) return;
    const compute = node.callback as Compute;
    try {
      succeed(node, compute(values));
    } catch (error) {
      fail(node, error);
    }
  }
}

const mapRule = /* @__PURE__ */ new MapRule();
const computedRule = /* @__PURE__ */ new ComputedRule();

function project(node: Node, value: unknown): unknown {
  const callback = node.callback as Project;
  return callback(value, node.count++);
}

/** The first promise gives a `map` a history, so a machine takes it over. */
function becomeAsync(node: Node, first: PromiseLike<unknown>): void {
  const { source, seen } = node.sources!;
  removeSources(node);
  const machine = new Machine(node);
  // An error lasts until a promise gives the next good value.
  machine.own = node.failure;
  const take = (result: unknown): void => {
    if (!isPromiseLike(result)) return machine.emit(result);
    const { count } = node;
    const isLatest = (): boolean => count === node.count && !machine.flow.closed;
    Promise.resolve(result).then(
      (value) => isLatest() && machine.emit(value),
      (error: unknown) => isLatest() && machine.fail(failureOf(error)),
    );
  };
  machine.feed(source, (value) => {
    if (source.version !== seen) take(project(node, value));
  });
  take(first);
  machine.update(node);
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
  if (node.failure === undefined && Object.is(node.current, value)) return;
  node.current = value;
  node.failure = undefined;
  node.version++;
}

function fail(node: Node, error: unknown): void {
  node.flags |= THREW;
  node.failure = failureOf(error);
}
