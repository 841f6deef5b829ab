import { defaultIfEmpty } from './default-if-empty';
import {
  itEndsCleanly,
  itHoldsItsResult,
  itKeepsPace,
  itPlays,
} from '../../../tooling/tests/src/cases/single-source';

itPlays(() => defaultIfEmpty('z'), [['leaves values alone', '-a|', 'a@1 |@2']]);
itEndsCleanly(() => defaultIfEmpty('z'), { empty: 'z@2 |@2' });
itKeepsPace(defaultIfEmpty('z'), ['a', 'b', 'c']);
itHoldsItsResult(defaultIfEmpty(0), { given: [], expected: [0] });
