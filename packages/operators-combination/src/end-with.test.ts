import { of } from '@millrace/core';
import { VirtualTimeScheduler } from '@millrace/testing';
import { describe, expect, it } from 'vitest';
import { endWith } from './end-with';
import { itKeepsPace, itPlays } from '../../../tooling/tests/src/cases/many-sources';

describe('endWith', () => {
  itPlays(
    (source) => source.pipe(endWith('y', 'z')),
    [
      ['emits after an empty source', '-|', '-(yz|)', '^!'],
      ['emits after the last value', '-a|', '-a(yz|)', '^-!'],
      ['adds nothing to a source that never ends, until unsubscribed', '-a', '-a', '^-----------!'],
      ['adds nothing to an error', '-a#', '-a#', '^-!'],
    ],
  );

  itKeepsPace(of(1).pipe(endWith(2, 3)), [1, 2, 3]);

  it('rejects wrong arguments at the call', () => {
    expect(() => endWith(1, new VirtualTimeScheduler())).toThrow('endWith: a scheduler');
  });
});
