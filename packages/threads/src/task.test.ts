import { of } from '@millrace/core';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { collect, fixture, record, testPool } from './test/harness';
import { fromWorker, parallelMap, task } from './index';

test('takes a URL, its text or an absolute path', () => {
  const url = pathToFileURL('/a b/work.js');
  for (const given of [url, url.href, '/a b/work.js']) {
    expect(task(given)).toEqual({ url: url.href, exportName: 'default' });
  }
});

test.each(['./work.js', '', undefined, 3])('rejects %o as a URL, and shows how to make one', (url) => {
  expect(() => task(url)).toThrow(/task: url must be .*import\.meta\.url/);
});

test('rejects an export name that is no string', () => {
  expect(() => task('node:path', 3)).toThrow('task: exportName must be a string');
});

test.each([task, parallelMap, fromWorker])('%o answers a closure with what to use instead', (take) => {
  expect(() => take((n) => n)).toThrow(/a function cannot move to another thread.*task\(new URL/);
});

test('a missing module is named in the error', async () => {
  const missing = task(new URL('nowhere.js', import.meta.url));
  const { error } = await record(of(1).pipe(parallelMap(missing, { pool: testPool(1) }))).end;
  expect(error.message).toMatch(/cannot load the module file:.*nowhere\.js/);
  expect(error.message).not.toContain('data:');
  expect(error.cause.code).toBe('ERR_MODULE_NOT_FOUND');
  expect(error.cause.message).not.toContain('data:');
  expect(error.cause.stack).not.toContain('data:');
});

test.each(['absent', 'notAFunction'])(
  'the export %s gets an error that lists the functions',
  async (name) => {
    await expect(collect(fromWorker(fixture(name), 1, { pool: testPool(1) }))).rejects.toThrow(
      new RegExp(`exports no function named "${name}". It exports: .*echo`),
    );
  },
);
