import * as rxjs from 'rxjs';
import * as rxjsOperators from 'rxjs/operators';
import { expect, it } from 'vitest';

import { checkPrograms, timeout } from './check';
import { compareDropIn } from './compare';
import { dropInTable } from './drop-in-table';
import { dropInRules } from './rules';

it('the drop-in does what RxJS does with random pipelines', { timeout }, () => {
  checkPrograms(dropInTable, dropInRules, compareDropIn);
});

it("has each of RxJS's sources and operators in its table, the deprecated ones too", () => {
  const others = ['firstValueFrom', 'identity', 'isObservable', 'lastValueFrom', 'noop'];
  const used = new Set(
    [...dropInTable.sources, ...dropInTable.operators].join().match(/(?<![$\w])(ops\.)?\w+(?=\()/g),
  );
  const names = [
    ...Object.keys(rxjs).filter((name) => /^[a-z]/.test(name) && typeof rxjs[name] === 'function'),
    ...Object.keys(rxjsOperators)
      .filter((name) => rxjsOperators[name] !== rxjs[name] && typeof rxjsOperators[name] === 'function')
      .map((name) => `ops.${name}`),
  ];
  expect(names.filter((name) => !used.has(name)).sort()).toEqual(others);
});

it('finds a difference that no rule covers', () => {
  const { actual, expected } = compareDropIn(
    'watch(cold("1---|").pipe(echo(bufferTime(2), "next")), [0, 9])',
  );
  expect(actual).not.toEqual(expected);
});
