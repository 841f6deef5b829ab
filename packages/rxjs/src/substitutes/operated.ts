import type { Observable } from '@millrace/core';
import {
  operate as operateInEngine,
  Operated,
  type SinkFactory,
  type Step,
} from '../../../core/src/kit/operated';
import { hasPlainLift, lifted } from '../lifting';

export { stageOf } from '../../../core/src/kit/operated';

/** Goes through the `lift` of a source that has one of its own. */
export function operate<T, R>(
  source: Observable<T>,
  createSink: SinkFactory<T, R>,
  step: Step | undefined,
): Observable<R> {
  return hasPlainLift(source)
    ? new Operated(source, createSink, step)
    : operateLifted(source, createSink, step);
}

function operateLifted<T, R>(
  source: Observable<T>,
  createSink: SinkFactory<T, R>,
  step: Step | undefined,
): Observable<R> {
  return lifted((stream) => operateInEngine(stream, createSink, step), source);
}
