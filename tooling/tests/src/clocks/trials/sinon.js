import { test } from 'node:test';
import latest from '@sinonjs/fake-timers';
import version10 from 'fake-timers-10';
import version13 from 'fake-timers-13';
import { declareDateAlone, declareSuite, fakeOf } from './suite.js';

const timers = ['setTimeout', 'clearTimeout', 'setImmediate', 'clearImmediate'];

const versions = Object.entries({ 10: version10, 13: version13, latest });

const fakes = versions.flatMap(([version, tool]) => {
  const fake = (options) =>
    fakeOf(
      () => tool.install(options),
      (ms, clock) => clock.tick(ms),
      (clock) => clock.uninstall(),
    );
  return [
    [version, 'date', fake({ now: Date.UTC(2001, 0) })],
    [`${version}, real performance`, 'date', fake({ toFake: [...timers, 'Date'] })],
    [`${version}, timers alone`, 'time', fake({ toFake: timers })],
  ];
});

declareSuite(test, fakes);

for (const [version, tool] of versions) {
  declareDateAlone(test, version, () => {
    const clock = tool.install({ toFake: ['Date'] });
    return () => clock.uninstall();
  });
}
