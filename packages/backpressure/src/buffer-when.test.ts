import { EMPTY, Flow, NEVER, noop, Observable, of, Subject, timer } from '@millrace/core';
import { record } from '@millrace/testing';
import { describe, expect, it } from 'vitest';
import { bufferWhen } from './buffer-when';
import { itEndsCleanly, itFailsWithItsSelector, itHoldsBatches, itRejects } from './test/common-cases';
import { play } from './test/virtual-time';

describe('bufferWhen', () => {
  it('starts a new batch at each closing', () => {
    expect(
      play(
        'a@10 b@60 c@120 |@250',
        bufferWhen(() => timer(100)),
      ),
    ).toBe('[ab]@100 [c]@200 []@250 |@250');
  });

  it('keeps a batch open when its closing only completes', () => {
    expect(
      play(
        'a@10 b@60 c@120 |@250',
        bufferWhen(() => EMPTY),
      ),
    ).toBe('[abc]@250 |@250');
  });

  it('keeps the stack bounded when closing streams emit at once', () => {
    let calls = 0;
    const recording = record(EMPTY.pipe(bufferWhen(() => (calls++ < 100_000 ? of(0) : NEVER))));
    expect([recording.values.length, recording.completed]).toEqual([100_001, true]);
  });

  itEndsCleanly(
    bufferWhen(() => timer(100)),
    '[]@1 |@1',
  );
  itHoldsBatches(bufferWhen(() => timer(100)));
  itFailsWithItsSelector(bufferWhen);

  itRejects(['bufferWhen: closingSelector', TypeError, () => bufferWhen(NEVER as never)]);
});

it('tears a later closing stream down after what the consumer added', () => {
  const log = [];
  const first = new Subject();
  const closings = [first, new Observable(() => () => log.push('closing'))];
  const subscription = NEVER.pipe(bufferWhen(() => closings.shift())).subscribe();
  subscription.add(() => log.push('consumer'));
  first.next(0);
  subscription.unsubscribe();
  expect(log).toEqual(['consumer', 'closing']);
});

it('tears the source down after what the consumer started before it was subscribed to', () => {
  const log = [];
  const flow = new Flow();
  const closings = [of(0), NEVER];
  new Observable(() => () => log.push('source'))
    .pipe(bufferWhen(() => closings.shift()))
    .attach({ flow, next: () => flow.add(() => log.push('consumer')), error: noop, complete: noop });
  flow.unsubscribe();
  expect(log).toEqual(['consumer', 'source']);
});
