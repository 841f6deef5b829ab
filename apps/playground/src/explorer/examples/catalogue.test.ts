import * as core from '@millrace/core';
import * as devtools from '@millrace/devtools';
import * as testing from '@millrace/testing';
import * as millrace from 'millrace';
import { afterAll, expect, test } from 'vitest';
import { runScenario } from '../run/run-scenario';
import { examples, TOUR } from '.';

// Core, devtools and the testing package have no operators. These are the other functions that are none.
const NOT_OPERATORS = [
  ...['task', 'threadPool', 'poolFrom', 'computationPool', 'ioPool', 'singlePool', 'newThreadPool'],
  ...['schedulerFrom', 'webSocket', 'toNodeReadable'],
  ...['ackAfter', 'fromRedisStream', 'toRedisStream'], // They need a server.
];
const MEANT_TO_FAIL = ['retry', 'throwError', 'throwIfEmpty'];
const MEANT_TO_BE_SILENT = ['ignoreElements', 'throwIfEmpty'];

const names = examples.map(({ name }) => name);

afterAll(() => millrace.computationPool().shutdown());

test('every operator has an example', () => {
  const operators = Object.keys(millrace).filter(
    (name) =>
      typeof millrace[name] === 'function' &&
      /^[a-z]/.test(name) &&
      !(name in core || name in devtools || name in testing || NOT_OPERATORS.includes(name)),
  );
  expect(operators).toContain('switchMap');
  expect(operators.filter((name) => !names.includes(name))).toEqual([]);
});

test('each example has a name of its own, which is an export that its code calls', () => {
  expect(new Set(names).size).toBe(names.length);
  for (const { name, scenario } of examples.filter((example) => example !== TOUR)) {
    expect(millrace).toHaveProperty(name);
    expect(scenario.code).toMatch(new RegExp(`\\b${name}\\(`));
  }
});

test.each(examples)('the example $name runs', async ({ name, scenario }) => {
  // A real-time example ends by itself, however slow the machine is.
  const outcome = await runScenario(scenario, scenario.clock === 'real' ? Infinity : undefined);
  expect(outcome.problem).toBeUndefined();
  const kinds = outcome.rows.findLast((row) => row.kind === 'stage').marks.map((mark) => mark.kind);
  expect(kinds.includes('error')).toBe(MEANT_TO_FAIL.includes(name));
  expect(kinds.includes('value')).toBe(!MEANT_TO_BE_SILENT.includes(name));
});
