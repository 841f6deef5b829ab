import {
  type Observable,
  type ObservableInput,
  type ObservedValueOf,
  type OperatorFunction,
  Subject,
  type SubjectLike,
} from '@millrace/core';
import { attachInput, checkFunction, Fanout, Flow, markHot, producer, traced } from '@millrace/core/kit';
import { Inlet, outletOf } from './mechanisms/multicast';

/** The options of `connect`. */
export interface ConnectConfig<T> {
  /** Makes the subject that the selector listens to. The default is a plain `Subject`. */
  connector: () => SubjectLike<T>;
}

/**
 * Lets `selector` use the source many times over one subscription, which starts once the result is subscribed.
 * The source runs at the pace of the slowest use, unless that may be waiting for another.
 *
 * @example
 * ```ts
 * of(1, 2, 3).pipe(connect((shared) => zip(shared, shared.pipe(skip(1))))); // [1, 2] [2, 3]
 * ```
 */
export function connect<T, O extends ObservableInput<unknown>>(
  selector: (shared: Observable<T>) => O,
  config?: ConnectConfig<T>,
): OperatorFunction<T, ObservedValueOf<O>>;
export function connect<T, R>(
  selector: (shared: Observable<T>) => ObservableInput<R>,
  { connector }: ConnectConfig<T> = { connector: () => new Subject() },
): OperatorFunction<T, R> {
  checkFunction('connect', 'selector', selector);
  checkFunction('connect', 'connector', connector);
  return traced((source) =>
    producer((downstream) => {
      const fanout = new Fanout(downstream.flow);
      let subject: SubjectLike<T>;
      let result: ObservableInput<R>;
      try {
        const outlet = outletOf((subject = connector()));
        result = selector(markHot(producer((sink) => fanout.attach(outlet, sink))));
      } catch (error) {
        if (!downstream.flow.closed) downstream.error(error);
        return;
      }
      // RxJS cannot stop the source until it has subscribed to it.
      const flow = import.meta.dropIn && fanout.source.closed ? new Flow() : fanout.source;
      if (import.meta.dropIn) {
        downstream.flow.nestsStages = true;
        downstream.flow.remove(flow);
      }
      attachInput(result, downstream, 'connect');
      fanout.start();
      attachInput(source, new Inlet(subject, flow));
      // As in RxJS, what the source's first values started is torn down before the source.
      downstream.flow.remove(flow);
      downstream.flow.add(flow);
    }),
  );
}
