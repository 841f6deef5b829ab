export { type RunHelpers, TestScheduler } from './parts/marbles';
