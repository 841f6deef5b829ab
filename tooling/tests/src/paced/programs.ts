import fc from 'fast-check';

import { type Case, compose, type Part } from './facts';
import { branches, collections, consumers, type Family, others, sources, steps } from './table';

type Code = fc.Arbitrary<string>;

const between = (min: number, max: number): Code => fc.integer({ min, max }).map(String);
const weighted = <T>(...choices: [number, fc.Arbitrary<T>][]): fc.Arbitrary<T> =>
  fc.oneof({ withCrossShrink: true }, ...choices.map(([weight, arbitrary]) => ({ weight, arbitrary })));

/** Queues pause at 128 values, so the numbers cluster around its multiples. */
const holes: Record<string, Code> = {
  length: weighted(
    [6, between(0, 5)],
    [4, between(0, 400)],
    [6, between(127, 130)],
    [4, between(256, 258)],
    [1, between(0, 2000)],
  ),
  count: weighted([3, between(0, 5)], [2, between(0, 300)], [2, between(127, 130)]),
  size: weighted([3, between(1, 10)], [1, between(1, 300)], [1, between(127, 130)]),
  few: between(1, 8),
  burst: fc.constantFrom('Infinity', '1', '7', '129'),
  pace: fc.constantFrom("'quick'", "'slow'", "'stalling'"),
  switch: fc.constantFrom('switchMap', 'exhaustMap'),
  limiter: fc.constantFrom('debounceTime', 'throttleTime', 'auditTime', 'sampleTime'),
  share: fc.constantFrom('share()', 'share({ paced: true })'),
  branch: fc.constantFrom(...branches),
};

const fill = (form: string): Code =>
  fc
    .tuple(...form.split(/\$(\w+)/).map((part, index) => (index % 2 ? holes[part] : fc.constant(part))))
    .map((parts) => parts.join(''));
const anyOf = (forms: string[]): Code => weighted(...forms.map((form): [number, Code] => [1, fill(form)]));

holes.limit = weighted([3, fc.constant('')], [1, fill(', limit: $size')]);
holes.collection = anyOf(collections);
holes.other = anyOf(others);

/** One step that needs an excuse weakens the whole case, so such steps are drawn less often. */
const weightOf = ({ weight = 1, gives, loses }: Family): number =>
  gives?.ordered === false || loses ? weight : weight * 2;

const partOf = (families: Family[]): fc.Arbitrary<Part> =>
  weighted(
    ...families.flatMap((family) =>
      family.forms.map((form): [number, fc.Arbitrary<Part>] => [
        weightOf(family),
        fill(form).map((code) => ({ ...family, form, code })),
      ]),
    ),
  );

export const cases: fc.Arbitrary<Case> = fc
  .tuple(partOf(sources), fc.array(partOf(steps), { minLength: 2, maxLength: 5 }), anyOf(consumers))
  .map((parts) => compose(...parts))
  .filter((composed) => composed !== undefined);
