// What an operator can tell of a stream's timing without subscribing to it. A stream of another copy of core is
// not recognised, and is then merely read late.
import { ArraySource } from '../sources/array';
import { EMPTY } from '../sources/empty';
import { isBuiltIn, IterableSource } from '../sources/iterable';
import type { RangeSource } from '../sources/range';
import { ScalarSource } from '../sources/scalar';
import { isHotSource } from '../stream/hot';
import type { Observable } from '../stream/observable';
import { stageOf } from './operated';

/** Whether `stream` is a finite collection and nothing more: only a pause keeps it from completing at once. */
export function isCollection(stream: Observable<unknown>): boolean {
  if (isRange(stream)) return stream.rangeEnd < Infinity;
  if (stream instanceof IterableSource) return isBuiltIn(stream.iterable);
  return stream === EMPTY || stream instanceof ScalarSource || stream instanceof ArraySource;
}

/** Whether `stream` waits for nothing but its consumer: a collection or an iterable, behind `map` and its like. */
export function isSynchronous(stream: Observable<unknown>): boolean {
  const root = rootOf(stream);
  return root instanceof IterableSource || isRange(root) || isCollection(root);
}

/** Whether `stream` goes on with or without subscribers, so that a late one misses values. */
export function isHot(stream: Observable<unknown>): boolean {
  return isHotSource(rootOf(stream));
}

/** Not `instanceof`, which would bring `range` into every bundle that has a join. */
function isRange(stream: object): stream is RangeSource {
  return 'rangeEnd' in stream;
}

function rootOf(stream: Observable<unknown>): Observable<unknown> {
  for (let stage; (stage = stageOf(stream));) stream = stage.source;
  return stream;
}
