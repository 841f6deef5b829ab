// How a form runs the stream operator itself. The operator never sees an error, which would end it.
import type { Flow } from '../../stream/flow';
import type { Observable } from '../../stream/observable';
import { producer } from '../../stream/producer';
import type { Sink } from '../../stream/sink';
import type { OperatorFactory } from '../apply';
import { current } from '../delivery';
import { type Failure, failureOf } from '../failure';
import type { Node } from '../node';
import { statefulNode, type StatefulRule } from '../rules/stateful';
import type { Callback } from './form';

/** A stream operator between a stateful rule's source and its node. If it ends, the next value starts it again. */
export class Pipeline {
  readonly stream: Observable<unknown>;
  private input: Sink<unknown> | undefined = undefined;
  private run: Flow | undefined = undefined;

  constructor(
    private readonly rule: StatefulRule,
    operator: ReturnType<OperatorFactory>,
    private readonly output = (flow: Flow): Sink<unknown> => rule.output(flow),
  ) {
    this.stream = operator(producer((sink) => (this.input = sink)));
    this.start();
  }

  next(value: unknown): void {
    if (this.run!.closed) this.start();
    if (this.input && !this.input.flow.closed) this.input.next(value);
  }

  private start(): void {
    this.stream.attach(this.output((this.run = this.rule.flow.branch())));
  }
}

/** Runs an operator that answers at once. If its callback throws, it is told what `instead` makes of its arguments. */
export function stepNode(source: Node, create: OperatorFactory, args: unknown[], instead: Callback): Node {
  create(...args); // The operator checks the user's own arguments.
  const [callback, ...rest] = args as [Callback];
  return statefulNode((rule) => {
    let failure: Failure | undefined;
    const guarded: Callback = (...inputs) => {
      try {
        return callback(...inputs);
      } catch (error) {
        failure = failureOf(error);
        return instead(...inputs);
      }
    };
    const pipeline = new Pipeline(rule, create(guarded, ...rest));
    rule.feed(source, (value) => {
      failure = undefined;
      pipeline.next(value);
      rule.fail(failure);
    });
  });
}

/** Starts a stateful rule at `initial`, by default its source's value, and gives `pipeline` only the later values. */
export function feedChanges(
  rule: StatefulRule,
  source: Node,
  pipeline: Pick<Pipeline, 'next'>,
  initial?: unknown,
): void {
  const { version } = current(source);
  rule.emit(initial ?? source.current);
  rule.feed(source, (value) => pipeline.next(value), version);
}
