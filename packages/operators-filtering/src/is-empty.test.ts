import { isEmpty } from './is-empty';
import {
  itEndsCleanly,
  itHoldsItsResult,
  itKeepsPace,
  itPlays,
} from '../../../tooling/tests/src/cases/single-source';

itPlays(() => isEmpty(), [['says no at the first value', '-a-b-c|', 'false@1 |@1']]);
itEndsCleanly(() => isEmpty(), { empty: 'true@2 |@2' });
itKeepsPace(isEmpty(), [false]);
itHoldsItsResult(isEmpty(), { given: [], expected: [true] });
