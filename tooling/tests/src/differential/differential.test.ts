import * as rxjs from 'rxjs';
import { expect, it } from 'vitest';

import { declarationsOf } from '../exports/declarations';
import { compare } from './compare';
import { checkPrograms, timeout } from './check';
import { rules } from './rules';
import { operators, sources } from './table';

it('does what RxJS does with random pipelines, fused or not', { timeout }, () => {
  checkPrograms({ sources, operators }, rules, compare);
});

it("has each of RxJS's sources and operators in its table", () => {
  const others = ['firstValueFrom', 'identity', 'isObservable', 'lastValueFrom', 'noop'];
  const used = new Set([...sources, ...operators].join().match(/(?<![$\w])\w+(?=\()/g));
  const missing = declarationsOf('rxjs')
    .index.filter(
      ({ name, deprecated }) => !deprecated && /^[a-z]/.test(name) && typeof rxjs[name] === 'function',
    )
    .map(({ name }) => name)
    .filter((name) => !used.has(name));
  expect(missing.sort()).toEqual(others);
});

it('traces events, callbacks, subscriptions and teardowns with their frames', () => {
  expect(compare('watch(cold("-1-2").pipe(chain(tap(call.effect(2)))), [1, 9])').actual).toEqual([
    '1 subscribe cold1.1',
    '2 call effect1 [1]',
    '2 next out1 1',
    '4 call effect1 [2]',
    '4 throw effect1',
    '4 error out1 effect1',
    '4 teardown cold1.1',
    '9 leave out1',
  ]);
});

it('finds a difference that no rule covers', () => {
  // Without a scheduler in second place, only Millrace reads this as options.
  const { engine, actual, expected } = compare(
    'watch(cold("12").pipe(throttleTime(3, { trailing: true })), [0, 9])',
  );
  expect(engine).toBe('plain');
  expect(actual).not.toEqual(expected);
});
