// Test files share a process, so a clock that one leaves behind would hang some later file, depending on their
// order. This fails the file that is to blame.
import { afterAll, expect, vi } from 'vitest';

const TIMERS = [
  'setTimeout',
  'clearTimeout',
  'setInterval',
  'setImmediate',
  'queueMicrotask',
  'Date',
  'performance',
];
const real = new Map(TIMERS.map((name) => [name, globalThis[name]]));

afterAll(() => {
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
  const replaced = TIMERS.filter((name) => globalThis[name] !== real.get(name));
  for (const name of replaced) globalThis[name] = real.get(name);
  expect(replaced, 'globals left faked; undo spies and stubs before vi.useRealTimers()').toEqual([]);
  expect(globalThis[Symbol.for('millrace.clock')]?.clock, 'a virtual clock left installed').toBeUndefined();
});
