import { mock, test } from 'node:test';
import { declareDateAlone, declareSuite, fakeOf } from './suite.js';

const fake = (options) =>
  fakeOf(
    () => mock.timers.enable(options),
    (ms) => mock.timers.tick(ms),
    () => mock.timers.reset(),
  );

declareSuite(test, [
  ['all', 'date', fake()],
  ['setTimeout alone', 'timers', fake({ apis: ['setTimeout'] })],
]);

declareDateAlone(test, 'node:test', () => {
  mock.timers.enable({ apis: ['Date'] });
  return () => mock.timers.reset();
});
