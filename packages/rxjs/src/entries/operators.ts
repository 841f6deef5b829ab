export * from '../operators';
export {
  combineLatestWith as combineLatest,
  concatWith as concat,
  mergeWith as merge,
  onErrorResumeNextWith as onErrorResumeNext,
  race,
  zipWith as zip,
} from '../operators/combination';
export { partition } from '../operators/filtering';
