// Whether an operator keeps the class of a source that has a `lift` of its own, as a store has.
import * as dropIn from '@millrace/rxjs';
import * as dropInOperators from '@millrace/rxjs/operators';
import * as rxjs from 'rxjs';
import * as rxjsOperators from 'rxjs/operators';
import { expect, it } from 'vitest';

/** The argument lists to try. Any other operator is given one function. */
function callsFor({ of, asyncScheduler }) {
  const [stream, project] = [of(1), () => of(1)];
  const each = (names, ...lists) => names.split(' ').map((name) => [name, lists]);
  return Object.fromEntries([
    ...each('auditTime debounceTime delay endWith publishReplay sampleTime shareReplay', [1]),
    ...each('elementAt pluck throttleTime timeout windowTime', [1]),
    ...each('bufferCount bufferTime windowCount', [2], [2, 1], [1.5]),
    ...each('repeat retry skip skipLast take takeLast', [2], [0], [1.5]),
    ...each('buffer sample sequenceEqual skipUntil takeUntil window withLatestFrom', [stream]),
    ...each('combineLatestWith concatWith mergeWith onErrorResumeNextWith raceWith zipWith', [stream]),
    ...each('combineLatest concat merge onErrorResumeNext race zip', [stream]),
    ...each('bufferToggle windowToggle', [stream, project]),
    ...each('combineLatestAll count distinct first last publish single tap zipAll', [], [project]),
    ...each('mergeAll refCount share timeInterval timestamp', []),
    ...each('observeOn subscribeOn', [asyncScheduler]),
    ...each('delayWhen', [project], [project, stream]),
    ...each('startWith', [1], [1, asyncScheduler]),
    ...each('timeoutWith', [1, stream]),
  ]);
}

function keepsClass(rx, operators, name) {
  class Store extends rx.Observable {
    lift(operator) {
      return Object.assign(new Store(), { source: this, operator });
    }
  }
  const calls = callsFor(rx)[name] ?? [[() => rx.of(1)]];
  return calls.map((args) => operators[name](...args)(new Store()) instanceof Store);
}

it.each(Object.keys(dropInOperators).filter((name) => name !== 'default'))('%s does as in RxJS', (name) => {
  expect(keepsClass(dropIn, dropInOperators, name)).toEqual(keepsClass(rxjs, rxjsOperators, name));
});
