import { EMPTY, of, timer } from '@millrace/core';
import { describe, expect, it } from 'vitest';
import { audit } from './audit';
import {
  itEndsCleanly,
  itFailsWithItsSelector,
  itNeverPausesItsSource,
  itRejects,
} from './test/common-cases';
import { play } from './test/virtual-time';

describe('audit', () => {
  it('emits the newest value at the end of each window', () => {
    expect(
      play(
        'a@0 b@100 c@300 d@350',
        audit(() => timer(200)),
      ),
    ).toBe('b@200 d@500');
  });

  it('completes after the pending value', () => {
    expect(
      play(
        'a@0 |@1',
        audit(() => timer(200)),
      ),
    ).toBe('a@200 |@200');
  });

  it('emits every value when the duration emits at once', () => {
    expect(
      play(
        'a@0 b@1',
        audit(() => of(1, 2)),
      ),
    ).toBe('a@0 b@1');
  });

  it('emits nothing when the duration only completes', () => {
    expect(
      play(
        'a@0 |@1',
        audit(() => EMPTY),
      ),
    ).toBe('|@1');
  });

  itEndsCleanly(audit(() => timer(100)));
  itNeverPausesItsSource(audit(() => timer(100)));
  itFailsWithItsSelector(audit);

  itRejects(['audit: durationSelector', TypeError, () => audit(5 as never)]);
});
