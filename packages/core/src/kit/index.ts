export { Queue } from '../collections/queue';
export {
  argumentError,
  checkChoice,
  checkCount,
  checkFunction,
  checkNumber,
  isNumeric,
  readCount,
  readNumber,
} from '../runtime/arguments';
export { reportUnhandledError } from '../runtime/config';
export { bindContext, captureContext, type Context } from '../runtime/context';
export { unscoped } from '../runtime/scopes';
export { fromArgument, fromScheduled } from '../sources/from';
export { isScalar } from '../sources/scalar';
export {
  admitOverrun,
  flushBeforeCancel,
  flushResults,
  takesResults,
  whenTakingResults,
} from '../stream/arrivals';
export { Backlog, overflowError, type Pausable, readHighWaterMark } from '../stream/backlog';
export { type DebugHook, traced, type WatchingSink } from '../stream/debug-hook';
export { awaitCleanUp, cleanUp } from '../stream/clean-up';
export { ContextQueue } from '../stream/context-queue';
export { Flow } from '../stream/flow';
export { markHot } from '../stream/hot';
export { attachable } from '../stream/observable';
export { producer } from '../stream/producer';
export type { Sink } from '../stream/sink';
export { checkDue, checkScheduler, delayUntil, epochOf, isScheduler, readDue } from '../time/arguments';
export { applyTo, type ValueForm } from '../values/apply';
export { checkSources } from '../values/check-sources';

export { markBranch } from './branches';
export { attachInput, attachWithTeardown, listen } from './connect';
export { DrainingSink } from './draining-sink';
export { failInTurn, whenErrorCannotWait } from './error-turns';
export { Fanout } from './fanout';
export { ForwardingSink } from './forwarding-sink';
export { HoldingSink } from './holding-sink';
export { Lockstep, type LockstepInput } from './lockstep';
export { LookaheadSink } from './lookahead-sink';
export { type Stage, stageOf, type Step } from './operated';
export { operator } from './operator';
export { relayPauses } from './relay-pauses';
export { RelaySink } from './relay-sink';
export { SchedulingSink } from './scheduling-sink';
export { type Substream, Substreams } from './substreams';
export { isCollection, isHot, isSynchronous } from './timing';
export { Wakeup } from './wakeup';
