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
export { fromArgument } from '../sources/from';
export { isScalar } from '../sources/scalar';
export { Backlog, type Pausable } from '../stream/backlog';
export { Flow } from '../stream/flow';
export { producer } from '../stream/producer';
export type { Sink } from '../stream/sink';
export { checkDue, checkScheduler, delayUntil, epochOf, isScheduler, readDue } from '../time/arguments';
export { applyTo, type ValueForm } from '../values/apply';
export { checkSources } from '../values/computed';

export { attachInput, attachWithTeardown, listen } from './connect';
export { ForwardingSink } from './forwarding-sink';
export { Lockstep, type LockstepInput, markBranch } from './lockstep';
export { operator, type Stage, stageOf, type Step } from './operator';
export { relayPauses } from './relay-pauses';
export { SchedulingSink } from './scheduling-sink';
export { type Substream, Substreams } from './substreams';
