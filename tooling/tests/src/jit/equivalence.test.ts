import fc from 'fast-check';
import * as m from 'millrace';
import { expect, it } from 'vitest';
import { fuseAfter } from '../../../../packages/jit/src/runs';
import { templates } from '../../../../packages/jit/src/templates';

// `spy` wraps a callback: it logs the call, and may throw, unsubscribe or feed the source.
const operators = {
  map: (n, spy) => m.map(spy((value, index) => (Number(value) + index + n) % 7)),
  filter: (n, spy) => m.filter(spy((value, index) => (Number(value) + index) % 4 !== n)),
  scan: (n, spy) =>
    m.scan(
      spy((total, value, index) => (total + value + index) % 9),
      ...(n % 2 ? [n] : []),
    ),
  reduce: (n, spy) =>
    m.reduce(
      spy((total, value, index) => (total + value + index) % 9),
      ...(n % 2 ? [n] : []),
    ),
  toArray: () => m.toArray(),
  tap: (n, spy) => m.tap({ next: spy(m.noop), ...(n % 2 && { complete: spy(m.noop) }) }),
  skip: (n) => m.skip(n),
  take: (n) => m.take(n * 3),
  distinctUntilChanged: (n, spy) =>
    m.distinctUntilChanged({
      key: n & 1 ? spy((value) => value % 3) : undefined,
      equals: n & 2 ? spy((a, b) => a >= b) : undefined,
    }),
  pairwise: () => m.pairwise(),
  takeWhile: (n, spy) =>
    m.takeWhile(
      spy((value, index) => value !== n && index < 9),
      n % 2 === 0,
    ),
  skipWhile: (n, spy) => m.skipWhile(spy((value, index) => value !== n && index < 6)),
  skipLast: (n) => m.skipLast(n),
  distinct: (n, spy) => m.distinct({ key: n & 1 ? spy(String) : undefined, maxKeys: n + 1 }),
  defaultIfEmpty: (n) => m.defaultIfEmpty(n),
  throwIfEmpty: () => m.throwIfEmpty(() => 'empty'),
  ignoreElements: () => m.ignoreElements(),
  pick(n, spy) {
    const matches = spy((value, index) => index > 2 && value !== 1);
    return [m.first, m.last, m.single, m.findIndex, m.every][n]((value, index) => matches(value, index));
  },
};
const unfusable = {
  mergeMap: (n, spy) => m.mergeMap(spy((value) => [value, n])),
  concatMap: (n, spy) =>
    m.concatMap(
      spy((value) => [value, n]),
      { highWaterMark: n },
    ),
};
const all = { ...operators, ...unfusable };

const cases = fc.record({
  source: fc.constantFrom('array', 'range', 'iterable', 'subject'),
  values: fc.array(fc.nat(5), { maxLength: 20, size: 'max' }),
  steps: fc.array(fc.tuple(fc.constantFrom(...Object.keys(all)), fc.nat(4)), { minLength: 1, maxLength: 5 }),
  threshold: fc.nat(4),
  mischief: fc.dictionary(
    fc.nat(50).map(String),
    fc.constantFrom('throw', 'unsubscribe', 'pause', 'next', 'error', 'complete'),
    { maxKeys: 4 },
  ),
});

function trace({ source, values, steps, mischief }, combine) {
  const log = [];
  const flow = new m.Flow();
  const subject = new m.Subject();
  const actions = {
    unsubscribe: () => flow.unsubscribe(),
    pause: () => flow.pause(),
    next: () => subject.next(9),
    error: () => subject.error('fed back'),
    complete: () => subject.complete(),
  };
  const note = (...entry) => {
    const action = mischief[log.push(structuredClone(entry))];
    actions[action]?.();
    return action;
  };
  const spyFor =
    (position) =>
    (callback) =>
    (...parameters) => {
      if (note(position, parameters) === 'throw') throw `thrown at ${position}`;
      return callback(...parameters);
    };
  const input = {
    array: m.from(values),
    range: m.range(0, values.length),
    iterable: m.from(values.values()),
    subject,
  }[source];
  const end = (kind) => (error) => {
    note(kind, error);
    flow.unsubscribe();
  };
  input
    .pipe(combine(steps.map(([name, n], position) => all[name](n, spyFor(position)))))
    .attach({ flow, next: (value) => note('next', value), error: end('error'), complete: end('complete') });
  const resume = () => {
    while (flow.paused) {
      log.push('resume');
      flow.resume();
    }
  };
  for (const value of values) {
    resume();
    subject.next(value);
  }
  subject.complete();
  resume();
  return log;
}

it('covers every operator that has a template', () => {
  expect(Object.keys(operators).sort()).toEqual(Object.keys(templates).sort());
});

it.each(Object.keys(operators))('%s has the description and the fields that its template needs', (name) => {
  const stream = new m.Subject();
  let first;
  stream.attach = (sink) => (first = sink);
  const operated = operators[name](3, m.identity)(stream);
  operated.subscribe();
  const { constants = [], state = [] } = templates[name];
  expect(m.stageOf(operated).step[0]).toBe(name);
  expect(Object.keys(first)).toEqual(expect.arrayContaining([...constants, ...state, 'output']));
});

it('makes the same calls in the same order as the plain operators, whatever callbacks and consumer do', () => {
  const property = fc.property(cases, (example) => {
    expect(trace(example, (steps) => fuseAfter(example.threshold, steps))).toEqual(
      trace(example, (steps) => m.pipe(...steps)),
    );
  });
  fc.assert(property, { seed: 8, numRuns: 4000 });
});
