import { checkFunction } from '../../runtime/arguments';
import { isPromiseLike } from '../../runtime/functions';
import { current } from '../delivery';
import { failureOf } from '../failure';
import { removeSources } from '../graph';
import { createNode, type Equals, soleEdge, type PlainNode, type Rule } from '../node';
import { readEquals } from '../options';
import { fail, mustCompute, succeed } from '../rules/formula';
import { StatefulRule } from '../rules/stateful';
import type { Form } from './form';

type Project = (value: unknown, index: number) => unknown;

/** Holds what the callback makes of the source's value, or what its latest promise gave. */
export const mapForm: Form = (source, args) => {
  checkFunction('map', 'project', args[0]);
  const equals = readEquals('map', args[1]);
  const node = createNode(equals ? new MapRule(equals) : mapRule, args[0] as Project);
  node.sources = soleEdge(source.node, node);
  return source.derive(current(node), source.pacer);
};

/** The node's `state` is the callback, and its `count` that of its calls. */
class MapRule implements Rule {
  constructor(readonly equals: Equals | undefined) {}

  update(node: PlainNode<Project>): void {
    const { source } = node.sources!;
    if (!mustCompute(node, source.failure, source.flags)) return;
    try {
      const result = project(node, source.current);
      if (node.rule !== this) return; // The callback disposed of it.
      if (typeof result === 'object' && isPromiseLike(result)) becomeAsync(node, result);
      else succeed(node, result, this.equals);
    } catch (error) {
      fail(node, error);
    }
  }
}

const mapRule = /* @__PURE__ */ new MapRule(undefined);

function project(node: PlainNode<Project>, value: unknown): unknown {
  const callback = node.state;
  return callback(value, node.count++);
}

/** The first promise gives a `map` a history, so a stateful rule takes it over. */
function becomeAsync(node: PlainNode<Project>, first: PromiseLike<unknown>): void {
  const { source, seen } = node.sources!;
  removeSources(node);
  const rule = new StatefulRule(node, node.rule.equals).keepCurrent();
  // An error lasts until a promise gives the next good value.
  rule.own = node.failure;
  const take = (result: unknown): void => {
    rule.awaiting = isPromiseLike(result);
    if (!rule.awaiting) return rule.emit(result);
    const { count } = node;
    const settle = (report: () => void): void => {
      if (count !== node.count || rule.flow.closed) return;
      rule.awaiting = false;
      report();
    };
    Promise.resolve(result).then(
      (value) => settle(() => rule.emit(value)),
      (error: unknown) => settle(() => rule.fail(failureOf(error))),
    );
  };
  const onValue = (value: unknown): void => {
    // The call under way is overtaken even if this one throws.
    rule.awaiting = false;
    take(project(node, value));
  };
  rule.feed(source, onValue, seen);
  take(first);
  rule.update(node);
}
