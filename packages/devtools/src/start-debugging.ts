import { argumentError, checkFunction, readNumber } from '@millrace/core/kit';
import { every, node, onUnhandled } from './mechanisms/host';
import { BRIEF_SOURCES, Recorder } from './mechanisms/recorder';
import { Stalls } from './mechanisms/stalls';
import { setHook, state } from './mechanisms/state';
import { type Stop, stopping } from './mechanisms/stop';
import { traceOf } from './trace-of';

/** The options of {@link startDebugging}. */
export interface DebuggingOptions {
  /**
   * How many milliseconds a pause may last, while nothing below it moves, before it is reported. The default is
   * 5000. With `Infinity`, only those that are held when Node exits are reported.
   */
  stallAfter?: number | undefined;
  /** Gets the text of each stall report, in place of `console.warn`. */
  onStall?: ((report: string) => void) | undefined;
}

/**
 * Turns debugging on for the pipelines that are made from now on, and returns what turns it off. Stalls are then
 * reported, unhandled errors are printed with their trace, and {@link snapshot} and {@link traceOf} have something
 * to tell. No result changes.
 *
 * Calls may overlap: debugging is on while any is in force, with the options of the latest.
 *
 * @example
 * ```ts
 * const stop = startDebugging({ stallAfter: 1000, onStall: (report) => console.error(report) });
 * stop();
 * ```
 */
export function startDebugging(options: DebuggingOptions = {}): Stop {
  if (Object(options) !== options) throw argumentError('startDebugging', 'options', 'an object', options);
  const { onStall = (report) => console.warn(report) } = options;
  const stallAfter = readNumber('startDebugging', 'stallAfter', options.stallAfter ?? 5000, 1);
  checkFunction('startDebugging', 'onStall', onStall);

  const shared = state();
  const recorder = (shared.recorder ??= new Recorder());
  const { watches } = shared;
  const start = (): (() => void) => watch(recorder, stallAfter, onStall);
  const followLatest = (): void => {
    shared.stopWatch?.();
    shared.stopWatch = watches.at(-1)?.();
    recorder.isOn = watches.length > 0;
    setHook(recorder.isOn ? recorder : undefined);
    if (!recorder.isOn) recorder.consumers.clear();
  };
  watches.push(start);
  followLatest();
  return stopping(() => {
    const wasLatest = watches.at(-1) === start;
    watches.splice(watches.indexOf(start), 1);
    if (wasLatest) followLatest();
  });
}

/** Looks out for stalls and unhandled errors, until the result is called. */
function watch(recorder: Recorder, stallAfter: number, onStall: (report: string) => void): () => void {
  const stalls = new Stalls(recorder.consumers, onStall);
  const atExit = (): void => stalls.lookAtExit();
  const period = Math.min(Math.ceil(stallAfter / 5), 1000);
  recorder.allowance = BRIEF_SOURCES;
  const stopLooking = every(period, () => {
    recorder.allowance = BRIEF_SOURCES;
    stalls.look(period, stallAfter);
  });
  const stopPrinting = onUnhandled((error) => {
    const trace = traceOf(error);
    if (trace) console.error(trace);
  });
  node()?.on('beforeExit', atExit);
  return () => {
    stopLooking();
    stopPrinting();
    node()?.off('beforeExit', atExit);
  };
}
