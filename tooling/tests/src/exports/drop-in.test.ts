import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { describe, expect, it } from 'vitest';

import { ALL_ENTRIES, declarationsOf, fileOf } from './declarations';

const require = createRequire(import.meta.url);
const subpath = (entry) => (entry === 'index' ? '' : `/${entry}`);
const kindsOf = (module) =>
  Object.fromEntries(Object.entries(module).map(([name, value]) => [name, typeof value]));
const byName = (declared) => Object.fromEntries(declared.map(({ name, ...facts }) => [name, facts]));

const theirs = declarationsOf('rxjs', ALL_ENTRIES);
const ours = declarationsOf('dropIn', [...ALL_ENTRIES, 'internal', 'internal-operators']);

describe.each(ALL_ENTRIES)('the entry point %s', (entry) => {
  const reference = require(`rxjs${subpath(entry)}`);

  it("exports RxJS's values and no others", () => {
    expect(kindsOf(require(`@millrace/rxjs${subpath(entry)}`))).toEqual(kindsOf(reference));
  });

  it('exports the same to bundlers', async () => {
    expect(kindsOf(await import(`../../../../packages/rxjs/dist/esm/${entry}.js`))).toEqual(
      kindsOf(reference),
    );
  });

  it("declares RxJS's values and types and no others, deprecated where they are there", () => {
    expect(byName(ours[entry])).toEqual(byName(theirs[entry]));
  });

  it('has each export at the internal path where RxJS has it', () => {
    const list = readFileSync(fileOf.rxjs(entry), 'utf8');
    const lines = [...list.matchAll(/^export \{ (.*) \} from '\.+\/(internal\/.*)'/gm)];
    expect(lines.length).toBeGreaterThan(0);
    for (const [, names, path] of lines) {
      const declared = ours[path.startsWith('internal/operators/') ? 'internal-operators' : 'internal'];
      for (const name of names.split(', ').map((listed) => listed.split(' ')[0])) {
        expect(byName(declared), path).toHaveProperty(name);
        expect(require(`@millrace/rxjs/${path}`)[name], path).toBe(
          require(`@millrace/rxjs${subpath(entry)}`)[name],
        );
      }
    }
  });
});

it.each([
  ['internal', 'internal/Observable'],
  ['internal-operators', 'internal/operators/map'],
])('has each value that it declares in %s', (entry, path) => {
  const declared = ours[entry].filter(({ isValue }) => isValue).map(({ name }) => name);
  expect(Object.keys(require(`@millrace/rxjs/${path}`)).sort()).toEqual(declared.sort());
});

it('is one copy in Node, by import and by require, at every path', () => {
  const program = `
    import { createRequire } from 'node:module';
    import { map, Observable } from '@millrace/rxjs';
    import { map as operator } from '@millrace/rxjs/operators';
    import { Observable as Internal } from '@millrace/rxjs/internal/Observable';
    import { ajax } from '@millrace/rxjs/ajax';
    const required = createRequire(import.meta.url)('@millrace/rxjs');
    console.log(map === operator, Internal === Observable, required.map === map, ajax('') instanceof Observable);`;
  const options = { cwd: import.meta.dirname, encoding: 'utf8' };
  expect(execFileSync(process.execPath, ['--input-type=module', '-e', program], options)).toBe(
    'true true true true\n',
  );
});
