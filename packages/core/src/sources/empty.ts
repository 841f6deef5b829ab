import { noop } from '../runtime/functions';
import type { Observable } from '../stream/observable';
import { producer } from '../stream/producer';
import { checkScheduler } from '../time/arguments';
import type { SchedulerLike } from '../time/types';
import { stepwise } from './stepwise';

/** Completes at once. */
export const EMPTY: Observable<never> = /* @__PURE__ */ producer((sink) => {
  if (!sink.flow.closed) sink.complete();
});

/** Never emits and never ends. */
export const NEVER: Observable<never> = /* @__PURE__ */ producer(noop);

/**
 * Completes without a value: at once, or in a turn on `scheduler`.
 *
 * @example
 * ```ts
 * empty().subscribe({ complete: () => console.log('done') }); // done
 * ```
 */
export function empty(scheduler?: SchedulerLike): Observable<never> {
  if (scheduler == null) return EMPTY;
  checkScheduler('empty', scheduler);
  return stepwise(EMPTY, scheduler);
}

/**
 * Gives {@link NEVER}.
 *
 * @example
 * ```ts
 * never().subscribe(console.log); // nothing, ever
 * ```
 */
export function never(): Observable<never> {
  return NEVER;
}
