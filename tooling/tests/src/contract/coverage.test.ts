import * as core from '@millrace/core';
import * as testing from '@millrace/testing';
import * as millrace from 'millrace';
import { expect, it } from 'vitest';
import { forms } from './forms';

/** Beside core and the testing package, which have no operators, and the classes. */
const NOT_OPERATORS = [
  ...['animationFrames', 'fromFetch', 'fromWorker', 'scheduled', 'webSocket'], // sources
  ...['pipeTo', 'toNodeReadable', 'toReadableStream'], // consumers
  ...['computationPool', 'ioPool', 'newThreadPool', 'poolFrom', 'singlePool', 'task', 'threadPool'],
  'schedulerFrom',
  ...['ackAfter', 'fromRedisStream', 'toRedisStream'], // They make or take deliveries: see tooling/redis.
  ...['formatSnapshot', 'label', 'snapshot', 'startDebugging', 'traceOf'], // `label` returns its source.
  'combine', // It takes values and gives a value, never a stream.
];

/** Threads do not run in virtual time, so this one has threads.test.ts. */
const ON_THREADS = ['parallelMap'];

it('the table has every operator that the umbrella exports, and nothing else', () => {
  const functions = Object.keys(millrace).filter(
    (name) => typeof millrace[name] === 'function' && /^[a-z]/.test(name),
  );
  const operators = functions.filter(
    (name) => !(name in core || name in testing || NOT_OPERATORS.includes(name)),
  );
  expect([...new Set(forms.map(({ name }) => name)), ...ON_THREADS].sort()).toEqual(operators.sort());
  expect(NOT_OPERATORS.filter((name) => !functions.includes(name))).toEqual([]);
});

it('each form calls the operator that it is named for', () => {
  expect(forms.filter(({ name, make }) => !new RegExp(`\\.${name}\\b`).test(String(make)))).toEqual([]);
});
