export { create } from './create';
export { defer } from './defer';
export { EMPTY, NEVER } from './empty';
export { from } from './from';
export * from './from-event';
export { of } from './of';
export { range } from './range';
export { interval, timer } from './timer';
