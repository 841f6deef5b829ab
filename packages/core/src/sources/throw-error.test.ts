import { describe, expect, it } from 'vitest';
import { throwError } from '../index';
import { probe, thrower } from '../test/probe';

describe('throwError', () => {
  it('makes an error for each subscriber', () => {
    let made = 0;
    const source = throwError(() => ++made);
    expect([probe(source).events, probe(source).events]).toEqual([[{ error: 1 }], [{ error: 2 }]]);
  });

  it.each(['e', thrower('e')])('fails with a plain value, or with what the factory throws (%#)', (given) => {
    expect(probe(throwError(given)).events).toEqual([{ error: 'e' }]);
  });
});
