import { of } from '@millrace/core';
import { expect, test } from 'vitest';
import { fromWorker, parallelMap } from '../index';
import { collect, fixture, record, testPool } from '../test/harness';

const sample = () => ({
  bytes: Buffer.from('hi'),
  plain: Uint8Array.of(1),
  nested: new Map([[Buffer.from('key'), Buffer.alloc(10_000, 'v')]]),
});

test.each([false, true])('a Buffer stays a Buffer, wherever it is (transfer: %s)', async (transfer) => {
  const options = { pool: testPool(1), transfer };
  const call = async (name, input) => (await collect(of(input).pipe(parallelMap(fixture(name), options))))[0];
  expect(String(await call('echo', Buffer.from('hi')))).toBe('hi');
  expect(await call('kindsOf', sample())).toEqual(['Buffer', 'Uint8Array', 'Buffer', 'Buffer']);
  expect(await call('echo', sample())).toStrictEqual(sample());
  expect(await collect(fromWorker(fixture('echo'), [sample()], options))).toStrictEqual([sample()]);
});

test('so does one in an error', async () => {
  const { error } = await record(of(0).pipe(parallelMap(fixture('failWithOutput'), { pool: testPool(1) })))
    .end;
  expect([error.stdout, error.output.all].map(String)).toEqual(['out', 'all']);
});
