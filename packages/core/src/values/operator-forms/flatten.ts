import { noop } from '../../runtime/functions';
import { toObservable } from '../../sources/from';
import { Flow } from '../../stream/flow';
import { producer } from '../../stream/producer';
import type { Sink } from '../../stream/sink';
import type { ObservableInput } from '../../stream/types';
import type { OperatorFactory } from '../apply';
import { failureOf } from '../failure';
import type { Node } from '../node';
import { statefulNode } from '../rules/stateful';
import type { Callback, Form } from './form';
import { Pipeline } from './pipeline';

/** Holds the latest result of the inners: `switchMap`, `mergeMap`, `concatMap`. */
export const flattenForm: Form = (source, args, create) =>
  source.derive(flattenNode(source.node, create, args));

/** An inner's value on its way through the operator, with the number of the input that it answers. */
interface Answer {
  readonly value: unknown;
  readonly to: number;
}

function flattenNode(source: Node, create: OperatorFactory, args: unknown[]): Node {
  create(...args); // The operator checks the user's own arguments.
  const [project, ...rest] = args as [Callback];
  return statefulNode((rule) => {
    // How many inputs have come, and how many of them have been projected.
    let asked = 0;
    let started = 0;
    const followers = new Set<Sink<unknown>>();
    // A value never completes, so it gives up its place to a projection that waits for one.
    const makeRoom = (): void => {
      for (const follower of followers) {
        if (started === asked) return;
        followers.delete(follower);
        follower.complete();
      }
    };
    const inner: Callback = (...inputs) =>
      producer((sink) => {
        const to = ++started;
        let input: unknown = [];
        try {
          input = checkResult(create, project(...inputs));
        } catch (error) {
          if (to === asked) rule.awaiting = false;
          rule.fail(failureOf(error));
        }
        let answered = false;
        const next = (value: unknown): void => {
          answered = true;
          sink.next({ value, to });
        };
        // An answer ends the wait when it comes out of the operator, which may be holding it for its turn.
        const onEnd = (): void => {
          if (to === asked && !answered) rule.awaiting = false;
        };
        const onFollow = (): void => {
          onEnd();
          if (!sink.flow.closed) followers.add(sink);
          makeRoom();
        };
        sink.flow.add(() => followers.delete(sink));
        rule.follow(input, { flow: sink.flow, next, complete: () => sink.complete() }, { onFollow, onEnd });
      });
    const pipeline = new Pipeline(rule, create(inner, ...rest), (flow) => {
      // If the operator's queue overflows, what waited in it is gone.
      flow.add(() => {
        started = asked;
        rule.awaiting = false;
      });
      const next = (answer: unknown): void => {
        const { value, to } = answer as Answer;
        if (to === asked) rule.awaiting = false;
        rule.emit(value);
      };
      return { ...rule.output(flow), next };
    });
    rule.feed(source, (value) => {
      asked++;
      rule.awaiting = true;
      pipeline.next(value);
      makeRoom();
    });
  });
}

/** Returns a projection's result if it is a stream. Else it throws the error of the operator, which knows its name. */
function checkResult(create: OperatorFactory, result: unknown): unknown {
  try {
    toObservable(result as ObservableInput<unknown>);
    return result;
  } catch (unnamed) {
    let thrown = unnamed;
    const error = (named: unknown): void => void (thrown = named);
    create(() => result)(toObservable([0])).attach({ flow: new Flow(), next: noop, error, complete: noop });
    throw thrown;
  }
}
