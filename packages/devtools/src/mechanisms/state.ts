import type { DebugHook } from '@millrace/core/kit';
import type { Recorder } from './recorder';

/** What every copy of this package in a program has in common, so that any of them sees what one has started. */
interface State {
  recorder?: Recorder;
  /** One for each `startDebugging` in force. Each starts its watch, and returns what stops it. */
  readonly watches: (() => () => void)[];
  /** Stops the watch that is running, which is the last. */
  stopWatch?: (() => void) | undefined;
}

export function state(): State {
  return shared<State>('devtools', { watches: [] });
}

/** The recorder, if debugging is on. */
export function activeRecorder(): Recorder | undefined {
  const { recorder } = state();
  return recorder?.isOn ? recorder : undefined;
}

/** Tells every copy of core, those that are still to be loaded included. */
export function setHook(hook: DebugHook | undefined): void {
  shared<{ hook?: DebugHook | undefined }>('debug', {}).hook = hook;
}

function shared<T>(name: string, initial: T): T {
  return ((globalThis as Record<symbol, T | undefined>)[Symbol.for(`millrace.${name}`)] ??= initial);
}
