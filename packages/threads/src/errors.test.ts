import { of } from '@millrace/core';
import { expect, test } from 'vitest';
import { fixture, record, testPool } from './test/harness';
import { parallelMap } from './index';

const endOf = (how) => record(of(how).pipe(parallelMap(fixture('misbehave'), { pool: testPool(1) }))).end;

test('an error keeps its name, message, stack, fields and chain of causes', async () => {
  const { error } = await endOf('throw');
  expect(error).toBeInstanceOf(Error);
  expect(error).toMatchObject({ name: 'QuotaError', message: 'over quota', code: 429 });
  expect(error.retry).toBe('[function that cannot be cloned]');
  expect(error.stack).toMatch(/at misbehave .*tasks\.js/);
  expect(error.stack).not.toContain('data:');
  expect(error.cause).toBeInstanceOf(RangeError);
  expect(error.cause).toMatchObject({ message: 'too many', cause: 7 });
});

test('an AggregateError keeps its errors', async () => {
  const { error } = await endOf('reject');
  expect(error).toBeInstanceOf(AggregateError);
  expect(error.errors).toEqual([new TypeError('first')]);
});

test('what is thrown need not be an error', async () => {
  expect(await endOf('throw undefined')).toStrictEqual({ error: undefined });
});

test('an error that is its own cause still arrives', async () => {
  expect((await endOf('cycle')).error).toMatchObject({ message: 'round', cause: '[Circular]' });
});
