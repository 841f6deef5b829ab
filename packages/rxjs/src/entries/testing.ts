export { TestScheduler } from '../test-scheduler';
