import { checkFunction } from '../../runtime/arguments';
import { isPromiseLike } from '../../runtime/functions';
import { failureOf } from '../failure';
import { current, removeSources } from '../graph';
import { createNode, type Node, plainEdge, type Rule } from '../node';
import { fail, mustCompute, succeed } from '../rules/formula';
import { StatefulRule } from '../rules/stateful';
import type { Form } from './form';

type Project = (value: unknown, index: number) => unknown;

/** Holds what the callback makes of the source's value, or what its latest promise gave. */
export const mapForm: Form = (source, args) => {
  checkFunction('map', 'project', args[0]);
  const node = createNode(mapRule, args[0]);
  node.sources = plainEdge(source.node, node);
  return source.derive(current(node), source.pacer);
};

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

const mapRule = /* @__PURE__ */ new MapRule();

function project(node: Node, value: unknown): unknown {
  const callback = node.callback as Project;
  return callback(value, node.count++);
}

/** The first promise gives a `map` a history, so a stateful rule takes it over. */
function becomeAsync(node: Node, first: PromiseLike<unknown>): void {
  const { source, seen } = node.sources!;
  removeSources(node);
  const rule = new StatefulRule(node);
  // An error lasts until a promise gives the next good value.
  rule.own = node.failure;
  const take = (result: unknown): void => {
    if (!isPromiseLike(result)) return rule.emit(result);
    const { count } = node;
    const isLatest = (): boolean => count === node.count && !rule.flow.closed;
    Promise.resolve(result).then(
      (value) => isLatest() && rule.emit(value),
      (error: unknown) => isLatest() && rule.fail(failureOf(error)),
    );
  };
  rule.feed(source, (value) => {
    if (source.version !== seen) take(project(node, value));
  });
  take(first);
  rule.update(node);
}
