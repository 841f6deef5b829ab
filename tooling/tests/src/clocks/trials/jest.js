/* global jest, test */
import { declareSuite, fakeOf } from './suite.js';

const fake = (options) =>
  fakeOf(
    () => jest.useFakeTimers(options),
    (ms) => jest.advanceTimersByTime(ms),
    () => jest.useRealTimers(),
  );

declareSuite(test, [
  ['all', 'date', fake()],
  ['real performance', 'date', fake({ doNotFake: ['performance'] })],
  ['real Date and performance', 'time', fake({ doNotFake: ['Date', 'performance'] })],
]);
