import { producer } from '../../stream/producer';
import type { Sink } from '../../stream/sink';
import type { OperatorFactory } from '../apply';
import { failureOf } from '../failure';
import type { Node } from '../node';
import { statefulNode } from '../rules/stateful';
import type { Callback, Form } from './form';
import { Pipeline } from './pipeline';

/** Holds the latest result of the inners: `switchMap`, `mergeMap`, `concatMap`. */
export const flattenForm: Form = (source, args, create) =>
  source.derive(flattenNode(source.node, create, args));

function flattenNode(source: Node, create: OperatorFactory, args: unknown[]): Node {
  create(...args); // The operator checks the user's own arguments.
  const [project, ...rest] = args as [Callback];
  return statefulNode((rule) => {
    let waiting = 0;
    const followers = new Set<Sink<unknown>>();
    // A value never completes, so it gives up its place to a projection that waits for one.
    const makeRoom = (): void => {
      for (const follower of followers) {
        if (waiting === 0) return;
        followers.delete(follower);
        follower.complete();
      }
    };
    const inner: Callback = (...inputs) =>
      producer((sink) => {
        waiting--;
        let input: unknown = [];
        try {
          input = project(...inputs);
        } catch (error) {
          rule.fail(failureOf(error));
        }
        sink.flow.add(() => followers.delete(sink));
        rule.follow(input, sink, () => {
          if (!sink.flow.closed) followers.add(sink);
          makeRoom();
        });
      });
    const pipeline = new Pipeline(rule, create(inner, ...rest), (flow) => {
      // If the operator's queue overflows, what waited in it is gone.
      flow.add(() => (waiting = 0));
      return rule.output(flow);
    });
    rule.feed(source, (value) => {
      waiting++;
      pipeline.next(value);
      makeRoom();
    });
  });
}
