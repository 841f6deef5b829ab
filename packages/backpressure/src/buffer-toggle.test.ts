import { EMPTY, interval, NEVER, Observable, of, range, timer } from '@millrace/core';
import { describe, expect, it } from 'vitest';
import { bufferToggle } from './buffer-toggle';
import { itEndsCleanly, itFailsWithItsSelector, itRejects } from './test/common-cases';
import { play, timed } from './test/virtual-time';

describe('bufferToggle', () => {
  it('collects from each opening to its closing', () => {
    expect(
      play(
        'a@1 b@11 c@21 d@31 |@40',
        bufferToggle(timed('15@10 99@20'), (ms) => timer(Number(ms))),
      ),
    ).toBe('[bc]@25 [cd]@40 |@40');
  });

  it('keeps a batch open when its closing only completes', () => {
    expect(
      play(
        'a@1 |@5',
        bufferToggle(of(0), () => EMPTY),
      ),
    ).toBe('[a]@5 |@5');
  });

  it('emits a batch once, however often its closing emits', () => {
    expect(
      play(
        '|@5',
        bufferToggle(of(0), () => range(0, Infinity)),
      ),
    ).toBe('[]@0 |@5');
  });

  it('fails with the openings', () => {
    expect(
      play(
        'a@1',
        bufferToggle(timed('#@5'), () => NEVER),
      ),
    ).toBe('#@5');
  });

  it('flushes open batches one at a time', () => {
    expect(
      play(
        'a@1 |@2',
        bufferToggle(of(0, 1), () => NEVER),
        { busyFor: 100 },
      ),
    ).toBe('[a]@2 [a]@102 |@102');
  });

  it('tears down its inputs in the order it subscribed to them', () => {
    const order: string[] = [];
    const input = (name: string) =>
      new Observable((subscriber) => {
        subscriber.next(0);
        return () => void order.push(name);
      });
    input('source')
      .pipe(bufferToggle(input('openings'), () => new Observable(() => () => void order.push('closing'))))
      .subscribe()
      .unsubscribe();
    expect(order).toEqual(['openings', 'closing', 'source']);
  });

  itEndsCleanly(bufferToggle(interval(2), () => timer(100)));
  itFailsWithItsSelector((selector) => bufferToggle(of(0), selector));

  itRejects(
    ['bufferToggle: openings', TypeError, () => bufferToggle(5 as never, () => NEVER)],
    ['bufferToggle: closingSelector', TypeError, () => bufferToggle(NEVER, 5 as never)],
  );
});
