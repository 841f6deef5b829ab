import {
  type Observable,
  type ObservableInput,
  type ObservedValueOf,
  type OperatorFunction,
  Subject,
  type SubjectLike,
} from '@millrace/core';
import { attachInput, checkFunction, Fanout, markHot, producer } from '@millrace/core/kit';
import { Inlet, outletOf } from './multicast';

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
  return (source) =>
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
      attachInput(result, downstream, 'connect');
      fanout.start();
      attachInput(source, new Inlet(subject, fanout.source));
      // As in RxJS, what the source's first values started is torn down before the source.
      downstream.flow.remove(fanout.source);
      downstream.flow.add(fanout.source);
    });
}
