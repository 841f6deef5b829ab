import { describe, expect, it } from 'vitest';
import { asyncScheduler, just, of } from '../index';
import { END, probe } from '../test/probe';

describe.each([of, just])('$name', (make) => {
  it('emits its arguments as they are', () => {
    expect(probe(make([1], null, undefined)).events).toEqual([[1], null, undefined, END]);
    expect(probe(make()).events).toEqual([END]);
  });
});

it('just emits even a scheduler', () => {
  expect(probe(just(asyncScheduler)).events).toEqual([asyncScheduler, END]);
});
