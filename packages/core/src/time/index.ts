export { checkDue, checkScheduler, delayUntil, epochOf, isScheduler } from './arguments';
export { asyncScheduler } from './async-scheduler';
export { BaseScheduler } from './base-scheduler';
export { type Clock, type ClockTurn, currentClock, installClock } from './clock';
export type * from './types';
