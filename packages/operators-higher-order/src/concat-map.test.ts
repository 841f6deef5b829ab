import { from, lastValueFrom, of, Subject } from '@millrace/core';
import { describe, expect, it } from 'vitest';
import { concatMap } from './concat-map';

describe('concatMap', () => {
  it('keeps a million-value generator at most 130 values ahead, and closes it on unsubscription', async () => {
    let pulled = 0;
    let done = 0;
    let lead = 0;
    let closed = false;
    function* numbers() {
      try {
        while (pulled < 1e6) {
          lead = Math.max(lead, ++pulled - done);
          yield pulled;
        }
      } finally {
        closed = true;
      }
    }
    for await (const n of from(numbers()).pipe(concatMap(async (n) => n))) {
      done = n;
      if (n === 5000) break;
    }
    expect(lead).toBeGreaterThan(127);
    expect(lead).toBeLessThanOrEqual(130);
    expect(closed).toBe(true);
  });

  it('runs 100,000 synchronous inners that waited behind a slow one', async () => {
    const source = new Subject();
    const slow = new Subject();
    const last = lastValueFrom(source.pipe(concatMap((n) => (n === 0 ? slow : of(n)))));
    for (let n = 0; n <= 100_000; n++) source.next(n);
    source.complete();
    slow.complete();
    expect(await last).toBe(100_000);
  });
});
