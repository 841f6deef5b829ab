import { checkFunction } from '../runtime/arguments';
import { identity } from '../runtime/functions';
import type { Observable } from '../stream/observable';
import { checkScheduler, isScheduler } from '../time/arguments';
import type { SchedulerLike } from '../time/types';
import { IterableSource } from './iterable';
import { scheduleIteration } from './scheduled';

/** The parts of the loop that `generate` runs. */
export interface GenerateBaseOptions<S> {
  initialState: S;
  /** The loop goes on while this holds. Without it, the loop is endless. */
  condition?: ((state: S) => boolean) | undefined;
  /** Gives the next state. */
  iterate: (state: S) => S;
  /** Runs each round in a turn of its own. */
  scheduler?: SchedulerLike | undefined;
}

/** The same, for a loop that emits something other than its state. */
export interface GenerateOptions<T, S> extends GenerateBaseOptions<S> {
  resultSelector: (state: S) => T;
}

/**
 * Emits the states of a `for` loop. The loop waits while its consumer is paused.
 *
 * @example
 * ```ts
 * generate({ initialState: 1, condition: (n) => n < 10, iterate: (n) => n * 2 }); // 1 2 4 8
 * ```
 */
export function generate<T, S>(options: GenerateOptions<T, S>): Observable<T>;
export function generate<S>(options: GenerateBaseOptions<S>): Observable<S>;
export function generate<S>(
  initialState: S,
  condition: (state: S) => boolean,
  iterate: (state: S) => S,
  scheduler?: SchedulerLike,
): Observable<S>;
export function generate<T, S>(
  initialState: S,
  condition: (state: S) => boolean,
  iterate: (state: S) => S,
  resultSelector: (state: S) => T,
  scheduler?: SchedulerLike,
): Observable<T>;
export function generate(...parts: unknown[]): Observable<unknown> {
  const { initialState, condition, iterate, resultSelector = identity, scheduler } = optionsOf(parts);
  if (condition != null) checkFunction('generate', 'condition', condition);
  checkFunction('generate', 'iterate', iterate);
  checkFunction('generate', 'resultSelector', resultSelector);
  if (scheduler != null) checkScheduler('generate', scheduler);
  const source = new IterableSource({
    *[Symbol.iterator]() {
      for (let state = initialState; !condition || condition(state); state = iterate(state)) {
        yield resultSelector(state);
      }
    },
  });
  return scheduler ? scheduleIteration(source, scheduler) : source;
}

type Options = GenerateBaseOptions<unknown> & Partial<GenerateOptions<unknown, unknown>>;

function optionsOf(parts: unknown[]): Options {
  if (parts.length === 1) return Object(parts[0]) as Options;
  const [initialState, condition, iterate, ...rest] = parts;
  const [resultSelector, scheduler] = isScheduler(rest[0]) ? [undefined, rest[0]] : rest;
  return { initialState, condition, iterate, resultSelector, scheduler } as Options;
}
