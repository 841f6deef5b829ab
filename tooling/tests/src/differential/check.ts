// DIFFERENTIAL_SEED=7 DIFFERENTIAL_CASES=50000 runs other and more cases, and reports what the rules touched.

import fc from 'fast-check';
import { expect } from 'vitest';

import type { Comparison } from './compare';
import { type Program, programsOf } from './programs';
import type { Rule } from './rules';
import type { Table } from './table';

const { DIFFERENTIAL_SEED = '1', DIFFERENTIAL_CASES } = process.env;
const numRuns = Number(DIFFERENTIAL_CASES ?? 2000);

export const timeout = 60_000 + numRuns * 10;

/** Expects `compare` to find no difference in random programs made from `table`. */
export function checkPrograms(table: Table, rules: Rule[], compare: (program: Program) => Comparison): void {
  const touches = Object.fromEntries(rules.map(({ name }) => [name, 0]));
  const property = fc.property(programsOf(table), (program) => {
    const { engine, actual, expected, rules } = compare(program);
    for (const name of rules) touches[name]++;
    expect(actual, engine).toEqual(expected);
    // A program that cannot be built would fail in the same way in both libraries.
    expect(actual.join()).not.toMatch(/crash (Reference|Syntax|Type)Error/);
  });
  fc.assert(property, {
    seed: Number(DIFFERENTIAL_SEED),
    numRuns,
    unbiased: true,
    includeErrorInReport: true,
  });
  if (DIFFERENTIAL_CASES) process.stdout.write(`${JSON.stringify({ cases: numRuns, touches })}\n`);
}
