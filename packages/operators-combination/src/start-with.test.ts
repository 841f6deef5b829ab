import { Flow, noop, Observable, of, Subject, throwError } from '@millrace/core';
import { record, VirtualTimeScheduler } from '@millrace/testing';
import { describe, expect, it } from 'vitest';
import { startWith } from './start-with';
import {
  expectPaced,
  itHoldsBackItsSource,
  itKeepsPace,
  itLimitsItsQueue,
  itMissesNothingHot,
  itPlays,
} from '../../../tooling/tests/src/cases/many-sources';

describe('startWith', () => {
  itPlays(
    (source) => source.pipe(startWith('s')),
    [
      ['emits before an empty source', '-|', 's|', '^!'],
      ['emits before a source that never ends, until unsubscribed', '--a', 's-a', '^-----------!'],
      ['emits before an error', '-#', 's#', '^!'],
    ],
  );

  itMissesNothingHot((hot) => hot.pipe(startWith(0)));

  itKeepsPace(of(4, 5).pipe(startWith(1, 2, 3)), [1, 2, 3, 4, 5]);

  it('lets no error overtake its values', () => {
    expectPaced(throwError(() => 'bad').pipe(startWith(1, 2)), [1, 2], { error: 'bad' });
  });

  it('keeps what a hot source sends while its own values wait', () => {
    const hot = new Subject();
    const seen = record(hot.pipe(startWith(1, 2, 3)), { paused: true });
    seen.pull();
    hot.next(4);
    hot.complete();
    expect(seen).toMatchObject({ values: [1], completed: false });
    seen.resume();
    expect(seen).toMatchObject({ values: [1, 2, 3, 4], completed: true });
  });

  itHoldsBackItsSource((source) => source.pipe(startWith(-2, -1)), 998);
  itLimitsItsQueue('startWith', (source) => source.pipe(startWith(0)), { paused: true });

  it('rejects wrong arguments at the call', () => {
    expect(() => startWith(1, new VirtualTimeScheduler())).toThrow('startWith: a scheduler');
  });
});

it('tears the source down after what the consumer started before it was subscribed to', () => {
  const log = [];
  const flow = new Flow();
  new Observable(() => () => log.push('source'))
    .pipe(startWith(1))
    .attach({ flow, next: () => flow.add(() => log.push('consumer')), error: noop, complete: noop });
  flow.unsubscribe();
  expect(log).toEqual(['consumer', 'source']);
});
