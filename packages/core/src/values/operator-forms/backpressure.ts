import { Queue } from '../../collections/queue';
import type { Flow } from '../../stream/flow';
import type { Observable } from '../../stream/observable';
import type { OperatorFactory } from '../apply';
import { graph } from '../graph';
import type { Node } from '../node';
import { statefulNode } from '../rules/stateful';
import type { Form } from './form';
import { feedChanges, Pipeline } from './pipeline';

type Members = Record<string, () => unknown>;

/** Waits for its subscribers, and has the controls of the operator's stream. Its writes go to a writable source. */
export const backpressureForm: Form = (source, args, create) => {
  const { node, stream, pacer } = backpressureNode(source.node, create, args);
  const value = source.derive(node, pacer);
  const members = value as unknown as Members;
  for (const name of ['pause', 'resume', 'isPaused', 'getBufferSize', 'getStats']) {
    members[name] = () => (stream as unknown as Members)[name]();
  }
  if (!('setValue' in source)) return value;
  for (const name of ['setValue', 'update', 'setError']) members[name] = (source as unknown as Members)[name];
  const view = source.derive(node, pacer);
  members.asReadonly = () => view;
  return value;
};

/** Also gives the stream, and the flow that subscribers pause. */
function backpressureNode(
  source: Node,
  create: OperatorFactory,
  [options]: unknown[],
): { node: Node; stream: Observable<unknown>; pacer: Flow } {
  const operator = create(options, (overflow: Error) => (graph.objection ??= overflow));
  let stream!: Observable<unknown>;
  let pacer!: Flow;
  const node = statefulNode((rule) => {
    pacer = rule.flow;
    // A value keeps the consumer busy until its round is over, so that no two are delivered as one.
    let delivering = false;
    // Only then is it known whether a subscriber is busy, so what arrives meanwhile is judged afterwards.
    let inRound = false;
    const arrivals = new Queue<unknown>();
    const admit = (): void => {
      while (!inRound && arrivals.size > 0) pipeline.next(arrivals.shift());
    };
    const endRound = (): void => {
      inRound = false;
      pacer.resume();
      admit();
    };
    const next = (value: unknown): void => {
      if (!rule.acceptsResult) return;
      if (!delivering) pacer.pause();
      delivering = inRound = true;
      rule.emit(value);
    };
    rule.onCommit = () => {
      if (delivering) (graph.afterRound ??= []).push(endRound);
      delivering = false;
    };
    const pipeline = new Pipeline(rule, operator, (flow) => ({ ...rule.output(flow), next }));
    stream = pipeline.stream;
    feedChanges(rule, source, {
      next(value) {
        arrivals.push(value);
        admit();
      },
    });
  });
  return { node, stream, pacer };
}
