import { isObservable, type Observable } from '@millrace/core';
import { argumentError } from '@millrace/core/kit';
import { activeRecorder } from './mechanisms/state';

/**
 * Names the stage before it in traces, stall reports and snapshots. It is no stage itself: it returns the stream
 * that it is given, and with debugging off it does nothing.
 *
 * @example
 * ```ts
 * range(1, 3).pipe(concatMap(async (id) => `user ${id}`), label('load users')); // user 1, user 2, user 3
 * ```
 */
export function label(name: string): <S extends Observable<unknown>>(source: S) => S;
/** Names a value or a stream, and returns it. A value that has a name shows its subscribers in snapshots. */
export function label<S extends Observable<unknown>>(source: S, name: string): S;
export function label(...args: [unknown, unknown?]): unknown {
  const isDirect = isObservable(args[0]);
  const name = args[isDirect ? 1 : 0];
  if (typeof name !== 'string') throw argumentError('label', 'name', 'a string', name);
  const apply = (source: unknown): unknown => {
    activeRecorder()?.label(source, name);
    return source;
  };
  return isDirect ? apply(args[0]) : apply;
}
