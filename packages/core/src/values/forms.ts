// How a value runs each kind of stream operator. The operator itself never sees an error, which would end it.
import { Queue } from '../collections/queue';
import { checkFunction } from '../runtime/arguments';
import { hasMethod, isPromiseLike } from '../runtime/functions';
import type { Flow } from '../stream/flow';
import { type Observable, observable } from '../stream/observable';
import { producer } from '../stream/producer';
import type { Sink } from '../stream/sink';
import type { OperatorFactory } from './apply';
import { type Failure, failureOf, handle } from './failure';
import { current, graph } from './graph';
import { type Machine, nodeOf, runMachine } from './machine';
import type { Node } from './node';

type Callback = (...args: unknown[]) => unknown;

/** A stream operator between a machine's source and its node. If it ends, the next value starts it again. */
class Pipeline {
  readonly stream: Observable<unknown>;
  private input: Sink<unknown> | undefined = undefined;
  private run: Flow | undefined = undefined;

  constructor(
    private readonly machine: Machine,
    operator: ReturnType<OperatorFactory>,
    private readonly output = (flow: Flow): Sink<unknown> => machine.output(flow),
  ) {
    this.stream = operator(producer((sink) => (this.input = sink)));
    this.start();
  }

  next(value: unknown): void {
    if (this.run!.closed) this.start();
    if (this.input && !this.input.flow.closed) this.input.next(value);
  }

  private start(): void {
    this.stream.attach(this.output((this.run = this.machine.flow.branch())));
  }
}

/** `filter` and `scan`. When the callback throws, the operator is told what `instead` makes of its arguments. */
export function stepNode(source: Node, create: OperatorFactory, args: unknown[], instead: Callback): Node {
  create(...args); // The operator checks the user's own arguments.
  const [callback, ...rest] = args as [Callback];
  return runMachine((machine) => {
    let failure: Failure | undefined;
    const guarded: Callback = (...inputs) => {
      try {
        return callback(...inputs);
      } catch (error) {
        failure = failureOf(error);
        return instead(...inputs);
      }
    };
    const pipeline = new Pipeline(machine, create(guarded, ...rest));
    machine.feed(source, (value) => {
      failure = undefined;
      pipeline.next(value);
      machine.fail(failure);
    });
  });
}

/** `switchMap`, `mergeMap` and `concatMap`. */
export function flattenNode(source: Node, create: OperatorFactory, args: unknown[]): Node {
  create(...args); // The operator checks the user's own arguments.
  const [project, ...rest] = args as [Callback];
  return runMachine((machine) => {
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
          machine.fail(failureOf(error));
        }
        sink.flow.add(() => followers.delete(sink));
        machine.follow(input, sink, () => {
          if (!sink.flow.closed) followers.add(sink);
          makeRoom();
        });
      });
    const pipeline = new Pipeline(machine, create(inner, ...rest), (flow) => {
      // If the operator's queue overflows, what waited in it is gone.
      flow.add(() => (waiting = 0));
      return machine.output(flow);
    });
    machine.feed(source, (value) => {
      waiting++;
      pipeline.next(value);
      makeRoom();
    });
  });
}

/** Starts a machine at `initial`, by default its source's value, and gives `pipeline` only the later values. */
function feedChanges(
  machine: Machine,
  source: Node,
  pipeline: Pick<Pipeline, 'next'>,
  initial?: unknown,
): void {
  const { version } = current(source);
  machine.emit(initial ?? source.current);
  machine.feed(source, (value) => {
    if (source.version !== version) pipeline.next(value);
  });
}

/** `debounce`, `sample`, and `buffer`, which starts at `initial`. */
export function delayNode(source: Node, operator: ReturnType<OperatorFactory>, initial?: unknown[]): Node {
  return runMachine((machine) => feedChanges(machine, source, new Pipeline(machine, operator), initial));
}

/** `throttle`. The source's present value opens the first window. */
export function throttleNode(source: Node, operator: ReturnType<OperatorFactory>): Node {
  return runMachine((machine) => {
    const pipeline = new Pipeline(machine, operator);
    feedChanges(machine, source, pipeline);
    if (!source.failure) pipeline.next(source.current);
  });
}

/** `withBackpressure`. Also gives the stream, which has the controls, and the flow that subscribers pause. */
export function backpressureNode(
  source: Node,
  create: OperatorFactory,
  [options]: unknown[],
): { node: Node; stream: Observable<unknown>; pacer: Flow } {
  const operator = create(options, (overflow: Error) => (graph.objection ??= overflow));
  let stream!: Observable<unknown>;
  let pacer!: Flow;
  const node = runMachine((machine) => {
    pacer = machine.flow;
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
      if (!machine.acceptsResult) return;
      if (!delivering) pacer.pause();
      delivering = inRound = true;
      machine.emit(value);
    };
    machine.onCommit = () => {
      if (delivering) (graph.afterRound ??= []).push(endRound);
      delivering = false;
    };
    const pipeline = new Pipeline(machine, operator, (flow) => ({ ...machine.output(flow), next }));
    stream = pipeline.stream;
    feedChanges(machine, source, {
      next(value) {
        arrivals.push(value);
        admit();
      },
    });
  });
  return { node, stream, pacer };
}

/** `catchError`. The stream operator replaces its source for good, so it has no part in this. */
export function catchNode(source: Node, [handler]: unknown[]): Node {
  checkFunction('catchError', 'handler', handler);
  return runMachine((machine) => {
    let fallback: Flow | undefined;
    machine.read(source, machine.flow, () => {
      fallback?.unsubscribe();
      if (!source.failure) return machine.emit(source.current);
      machine.fail(undefined);
      const result = (handler as Callback)(handle(source.failure));
      if (isFollowable(result)) machine.follow(result, machine.output((fallback = machine.flow.branch())));
      else machine.emit(result);
    });
  });
}

function isFollowable(result: unknown): boolean {
  return isPromiseLike(result) || hasMethod(result, observable) || hasMethod(result, Symbol.asyncIterator);
}

/** `merge`. It starts at the first source's value, and then holds the latest change of any. */
export function mergeNode(values: unknown[]): Node {
  return runMachine((machine) => {
    const sources = (values as object[]).map((value) => current(nodeOf(value)));
    machine.emit(sources[0].current);
    for (const source of sources) {
      const { version } = source;
      let failure: Failure | undefined;
      machine.read(source, machine.flow, (fresh) => {
        if (fresh && source.version !== version) machine.emit(source.current);
        else if (source.failure || machine.own === failure) machine.fail(source.failure);
        failure = source.failure;
      });
    }
  });
}
