import { test } from 'node:test';
import core from 'jasmine-core';
import { declareSuite, fakeOf } from './suite.js';

const clock = core.jasmine.clock();
const fake = (install) =>
  fakeOf(
    install,
    (ms) => clock.tick(ms),
    () => clock.uninstall(),
  );

declareSuite(test, [
  ['mockDate', 'date', fake(() => clock.install().mockDate())],
  ['mockDate in the past', 'date', fake(() => clock.install().mockDate(new Date(2001, 0)))],
  ['timers alone', 'timers', fake(() => clock.install())],
]);
