import { expect, it } from 'vitest';
import { empty, never } from '../index';
import { END, probe } from '../test/probe';

it('empty completes at once, and never stays silent', () => {
  expect([probe(empty()).events, probe(never()).events]).toEqual([[END], []]);
});
