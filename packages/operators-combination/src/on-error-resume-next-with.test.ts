import { of, throwError } from '@millrace/core';
import { describe } from 'vitest';
import { onErrorResumeNextWith } from './on-error-resume-next-with';
import { itKeepsPace, itPlaysTwo } from '../../../tooling/tests/src/cases/many-sources';

describe('onErrorResumeNextWith', () => {
  itPlaysTwo(
    (source, other) => source.pipe(onErrorResumeNextWith(other)),
    [
      ['completes when all are empty', '-|', '--|', '---|', '^!', '-^-!'],
      ['stays with a source that never ends, until unsubscribed', '-a', '-x|', '-a', '^-----------!', []],
      ['runs its sources in turn', '-a|', '-x|', '-a-x|', '^-!', '--^-!'],
      ['goes on after an error, and discards the last one too', '-a#', '-x#', '-a-x|', '^-!', '--^-!'],
    ],
  );

  itKeepsPace(throwError(() => 'bad').pipe(onErrorResumeNextWith([of(1, 2), of(3)])), [1, 2, 3]);
});
