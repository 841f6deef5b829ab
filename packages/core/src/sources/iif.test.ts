import { expect, it } from 'vitest';
import { iif, of } from '../index';
import { END, probe } from '../test/probe';

it('iif chooses anew for each subscriber', () => {
  let flag = false;
  const source = iif(() => (flag = !flag), ['yes'], of('no'));
  expect([probe(source).events, probe(source).events]).toEqual([
    ['yes', END],
    ['no', END],
  ]);
});
