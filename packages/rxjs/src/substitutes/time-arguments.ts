// RxJS checks neither a scheduler nor a date at the call.
export { delayUntil, epochOf, isScheduler } from '../../../core/src/time/arguments';
export {
  checkFunction as checkDue,
  checkFunction as checkScheduler,
  readNumber as readDue,
} from './arguments';
