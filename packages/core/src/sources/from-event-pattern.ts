import { checkFunction } from '../runtime/arguments';
import type { Thrown } from '../runtime/notification';
import { markHot } from '../stream/hot';
import { Observable } from '../stream/observable';
import { selecting } from './selecting';

/** The listener that `fromEventPattern` hands out. */
export type NodeEventHandler = (...values: unknown[]) => void;

/**
 * Emits the events of any API that takes a listener. `remove` also gets what `add` returned. An event with
 * other than one argument comes as an array, unless `select` makes something else of them.
 *
 * @example
 * ```ts
 * const ticks = fromEventPattern<string>(
 *   (listener) => setInterval(listener, 10, 'tick'),
 *   (_listener, handle) => clearInterval(handle),
 * );
 * ticks.pipe(take(2)); // tick tick
 * ```
 */
export function fromEventPattern<T, Token = Thrown>(
  add: (listener: NodeEventHandler) => Token,
  remove?: (listener: NodeEventHandler, token: Token) => void,
  select?: (...values: Thrown[]) => T,
): Observable<T> {
  checkFunction('fromEventPattern', 'add', add);
  if (remove != null) checkFunction('fromEventPattern', 'remove', remove);
  if (select != null) checkFunction('fromEventPattern', 'select', select);
  const events = new Observable<T>((subscriber) => {
    const listener = selecting(subscriber, select ?? (pack as () => T));
    const token = add(listener);
    return () => remove?.(listener, token);
  });
  return markHot(events);
}

function pack(...values: unknown[]): unknown {
  return values.length === 1 ? values[0] : values;
}
