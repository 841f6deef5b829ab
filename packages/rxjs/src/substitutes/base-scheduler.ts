// Virtual time is the one scheduler of the engine that the drop-in uses. This makes it a `Scheduler`.
export { Scheduler as BaseScheduler } from '../schedulers/scheduler';
