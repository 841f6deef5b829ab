import fc from 'fast-check';

import type { Table } from './table';

/** A random pipeline with its subscribers. It is source code, so a failure prints its own reproduction. */
export type Program = string;

/** The frame at which the last subscriber leaves. */
export const HORIZON = 24;

type Code = fc.Arbitrary<string>;

const between = (min: number, max: number): Code => fc.integer({ min, max }).map(String);
const listOf = (item: Code, minLength: number, maxLength: number): Code =>
  fc.array(item, { minLength, maxLength }).map((items) => items.join(', '));
const weighted = (...choices: [number, Code][]): Code =>
  fc.oneof({ withCrossShrink: true }, ...choices.map(([weight, arbitrary]) => ({ weight, arbitrary })));

/** Events at few distinct frames, so that those of different sources often coincide. */
const marbles = fc
  .tuple(
    fc.array(fc.constantFrom('1', '2', '3', '-', '-', '--', '(12)', '(331)'), { maxLength: 6 }),
    fc.constantFrom('|', '|', '#', '', '(2|)', '(1#)'),
  )
  .map(([events, end]) => `"${events.join('')}${end}"`);

/** The call on which a callback throws, if any. */
const fault = weighted([7, fc.constant('')], [1, between(1, 3)]);

/** `depth` is how many more levels of sources and operators the arguments may hold. */
function grammar(table: Table, depth: number): Record<string, Code> {
  const { sources, operators } = table;
  const below = depth > 0 ? grammar(table, depth - 1) : undefined;
  const holes: Record<string, Code> = {
    marbles,
    fault,
    count: between(-1, 4),
    size: between(1, 3),
    time: between(0, 5),
    period: between(1, 5),
    flag: fc.boolean().map(String),
    value: fc.constantFrom('1', '2', '3', '0', 'undefined', 'null'),
    scheduler: fc.constantFrom('asyncScheduler', 'testScheduler', 'asapScheduler', 'queueScheduler'),
    event: fc.constantFrom('"next"', '"next"', '"error"', '"complete"'),
    flatten: fc.constantFrom('', ', mergeAll()', ', concatAll()', ', switchAll()', ', mergeMap(toArray())'),
  };
  const fill = (form: string, from = holes): Code =>
    fc
      .tuple(...form.split(/\$(\w+)/).map((part, index) => (index % 2 ? from[part] : fc.constant(part))))
      .map((parts) => parts.join(''));
  const anyOf = (forms: string[], from = holes): Code => fc.oneof(...forms.map((form) => fill(form, from)));

  for (const name of [
    'project',
    'test',
    'compare',
    'effect',
    'cleanup',
    'error',
    'notification',
    'below',
    'increment',
  ]) {
    holes[name] = fill(`call.${name}($fault)`);
  }
  holes.values = listOf(holes.value, 0, 4);
  holes.date = fill('new Date($time)');
  holes.connector = anyOf(
    ['Subject()', 'ReplaySubject(2)', 'BehaviorSubject(0)', 'AsyncSubject()'].map((it) => `() => new ${it}`),
  );
  holes.stream = anyOf([
    'cold($marbles)',
    'hot($marbles)',
    'sync($marbles)',
    'cold($marbles)',
    'of($values)',
  ]);
  if (below) {
    holes.source = anyOf(sources, below);
    holes.operator = anyOf(
      operators.filter((form) => 'operator' in below || !form.includes('$operator')),
      below,
    );
    holes.stream =
      depth > 1
        ? weighted([3, holes.stream], [2, holes.source])
        : weighted([6, holes.stream], [1, holes.source], [1, fill('$stream.pipe($operator)')]);
  }
  holes.input = weighted([9, holes.stream], [1, anyOf(['[$values]', 'iterable($marbles)'])]);
  holes.inputs = weighted([1, holes.stream], [6, listOf(holes.input, 2, 3)], [1, fc.constant('[]')]);
  holes.choices = listOf(holes.input, 1, 2);
  holes.inner = fill('inners([$choices], $fault)');
  holes.reset = weighted([2, holes.flag], [1, fill('resets([$choices], $fault)')]);
  return holes;
}

const leaves = weighted([2, fc.constant(String(HORIZON))], [1, between(0, 12)]);
const subscribers = weighted(
  [4, leaves.map((frame) => `[0, ${frame}]`)],
  [1, fc.tuple(leaves, between(0, 10)).map(([frame, late]) => `[0, ${frame}], [${late}, ${HORIZON}]`)],
);

export function programsOf(table: Table): fc.Arbitrary<Program> {
  const { stream, operator } = grammar(table, 2);
  return fc
    .tuple(stream, listOf(operator, 1, 4), subscribers)
    .map(([source, steps, spans]) => `watch(${source}.pipe(chain(${steps})), ${spans})`);
}
