export { Queue } from './collections/queue';

export { argumentError, checkChoice, checkCount, checkFunction, checkNumber } from './runtime/arguments';
export { config, type GlobalConfig, reportUnhandledError } from './runtime/config';
export * from './runtime/errors';
export { identity, noop } from './runtime/functions';
export type * from './runtime/notification';

export type { SubscribeOptions } from './stream/abort';
export { Backlog, type Pausable, type QueueOptions } from './stream/backlog';
export { Flow } from './stream/flow';
export { isObservable, Observable, observable, type Subscribable } from './stream/observable';
export type { PauseRole } from './stream/pace';
export { pipe, type Pipeable, type UnaryFunction } from './stream/pipe';
export { producer } from './stream/producer';
export type { Observer, Sink } from './stream/sink';
export { Subscriber } from './stream/subscriber';
export * from './stream/subscription';
export type * from './stream/types';

export * from './time';
export * from './sources';

export { AsyncSubject } from './subjects/async-subject';
export { BehaviorSubject } from './subjects/behavior-subject';
export { ReplaySubject } from './subjects/replay-subject';
export { Subject } from './subjects/subject';

export * from './consumers';
export * from './values';

export { attachInput, attachWithTeardown, listen } from './kit/connect';
export { ForwardingSink } from './kit/forwarding-sink';
export { markBranch } from './kit/branches';
export { Lockstep, type LockstepInput } from './kit/lockstep';
export { type Stage, stageOf, type Step } from './kit/operated';
export { operator } from './kit/operator';
export { relayPauses } from './kit/relay-pauses';
export { type ObserveOnOptions, SchedulingSink } from './kit/scheduling-sink';
export { type Substream, Substreams } from './kit/substreams';
