import { expect, test } from 'vitest';
import { parseInput } from '../examples/example';
import { runScenario } from './run-scenario';

const run = (code, input = '1@100 2@200 3@300 |@400') =>
  runScenario({ code, inputs: [parseInput(input)], clock: 'virtual' });

/** The rows as `label: marks`, or the problem. */
async function drawn(code, input?) {
  const { rows, problem } = await run(code, input);
  const show = ({ kind, text, time }) => `${kind === 'complete' ? '|' : text}@${time}`;
  return problem ?? rows.map(({ label, marks }) => `${label}: ${marks.map(show).join(' ')}`);
}

test('each step of a pipe is a row, under its own code, from one subscription', async () => {
  expect(await drawn('let calls = 0;\na.pipe(map(() => ++calls)).pipe(\n  take(2), // two\n)')).toEqual([
    'map(() => ++calls): 1@100 2@200',
    'take(2): 1@100 2@200 |@200',
  ]);
});

test('a source other than an input gets a row, and a statement that is no stream gets none', async () => {
  expect(await drawn('1 + 1; let x; x = of(1); x.pipe(...[map(String), count()]);')).toEqual([
    'x: 1@0 |@0',
    '...[map(String), count()][0]: 1@0 |@0',
    '...[map(String), count()][1]: 1@0 |@0',
  ]);
});

test('inner streams get rows, and a group keeps its key', async () => {
  expect(await drawn('a.pipe(groupBy((n) => n % 2), mergeMap((g) => g.pipe(map(() => g.key))))')).toEqual([
    'groupBy((n) => n % 2): 1@100 0@200 |@400',
    '1: 1@100 3@300 |@400',
    '0: 2@200 |@400',
    'mergeMap((g) => g.pipe(map(() => g.key))): 1@100 0@200 1@300 |@400',
  ]);
});

test('a pause passes through the probes', async () => {
  const [source] = await drawn('range(1, 3).pipe(concatMap(() => sleep(100), { highWaterMark: 0 }))');
  expect(source).toMatch(/: 1@0 2@100 3@200/);
});

test('marbles play in the order of their times, up to the ending', async () => {
  expect(await drawn('a', 'B@200 A@100 C@600 #@500')).toEqual(['a: A@100 B@200 Error: input failed@500']);
});

test('an endless timer is drawn to the end of the axis', async () => {
  expect(await drawn('interval(500)')).toEqual(['interval(500): 0@500 1@1000']);
});

test('the code may import from millrace, and reuse the name of an export', async () => {
  expect(await drawn("import { of } from 'millrace';\nconst count = 2;\nof(count)")).toEqual([
    'of(count): 2@0 |@0',
  ]);
});

test('a value keeps the colour of its input through a change and a delay', async () => {
  const { rows } = await run('a.pipe(map((n) => n * 10), delay(150))');
  expect(rows[1].marks.map((mark) => mark.colour)).toEqual([0, 1, 2, undefined]);
});

test('any value can be drawn, even a cycle', async () => {
  const [row] = await drawn(
    "const o = {}; o.o = o; const s = of(o, '', null, 1n, Symbol('s'), new Set([1]), of); s",
  );
  expect(row).toBe("s: {o:{o:{o:…}}}@0 ''@0 null@0 1@0 Symbol(s)@0 [1]@0 ƒ@0 |@0");
});

test('a crowded row counts what it leaves out, and keeps its ending', async () => {
  const [{ marks, omitted }] = (await run('range(0, 1000)')).rows;
  expect([marks.length, omitted, marks.at(-1).kind]).toEqual([201, 800, 'complete']);
});

test.each([
  ['a.pipe(\n  map(,)', /^SyntaxError: Unexpected token \(2:6\)/],
  ['nothing.pipe()', /^ReferenceError: nothing is not defined/],
  ["throw 'up'", /^The code threw up/],
  ['a.pipe(5)', /5 is not an operator/],
  ['[1].pipe(take(1))', /\[1\] is not a stream/],
  ['a.pipe(map())', /^TypeError: map/],
  ["a.subscribe(() => { throw new Error('late'); })", /^Error: late/],
  ['const unused = a;', /^Nothing to draw/],
  ['range(0, Infinity)', /^Stopped after 100,000 events/],
])('%j is a problem, and the next run is unharmed', async (code, message) => {
  expect(await drawn(code)).toMatch(message);
  expect(await drawn('timer(5)')).toEqual(['timer(5): 0@5 |@5']);
});
