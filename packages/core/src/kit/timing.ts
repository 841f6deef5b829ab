// What an operator can tell of a stream's timing without subscribing to it. A stream of another copy of core is
// not recognised, and is then merely read late.
import { ArraySource } from '../sources/array';
import { EMPTY } from '../sources/empty';
import { isBuiltIn, IterableSource } from '../sources/iterable';
import { RangeSource } from '../sources/range';
import { ScalarSource } from '../sources/scalar';
import { isHotSource } from '../stream/hot';
import type { Observable } from '../stream/observable';
import { stageOf } from './operated';

/** Whether `stream` is a finite collection and nothing more: only a pause keeps it from completing at once. */
export function isCollection(stream: Observable<unknown>): boolean {
  if (stream instanceof RangeSource) return stream.end < Infinity;
  if (stream instanceof IterableSource) return isBuiltIn(stream.iterable);
  return stream === EMPTY || stream instanceof ScalarSource || stream instanceof ArraySource;
}

/** Whether `stream` waits for nothing but its consumer: a collection or an iterable, behind `map` and its like. */
export function isSynchronous(stream: Observable<unknown>): boolean {
  const root = rootOf(stream);
  return root instanceof IterableSource || root instanceof RangeSource || isCollection(root);
}

/** Whether `stream` goes on with or without subscribers, so that a late one misses values. */
export function isHot(stream: Observable<unknown>): boolean {
  return isHotSource(rootOf(stream));
}

function rootOf(stream: Observable<unknown>): Observable<unknown> {
  for (let stage; (stage = stageOf(stream));) stream = stage.source;
  return stream;
}
