// RxJS checks few arguments, so a program may pass an odd one and count on what it happens to mean.
import { install } from '@sinonjs/fake-timers';
import { afterEach, beforeEach, it } from 'vitest';

import { expectSame } from './both';

let clock;
beforeEach(() => {
  clock = install({ toFake: ['Date', 'setTimeout', 'clearTimeout', 'setInterval', 'clearInterval'] });
});
afterEach(() => void clock.uninstall());

const ODD = [undefined, null, false, NaN, -1, 0, 1.5, '2', {}, Infinity];

/** `x` stands for the odd argument, `f` for a projection, and `ticks` for a source. */
const operators = `
  audit(x); auditTime(x); buffer(x); bufferCount(x); bufferCount(2, x); bufferTime(x); bufferTime(3, x);
  bufferTime(3, null, x); bufferToggle(x, f); bufferWhen(x); catchError(x); combineLatestWith(x); concatMap(x);
  concatMap(f, x); concatWith(x); count(x); debounce(x); debounceTime(x); delay(x); delayWhen(x); distinct(x);
  distinct(null, x); distinctUntilChanged(x); distinctUntilKeyChanged(x); elementAt(x); every(x); exhaustMap(f, x);
  expand(() => EMPTY, x); filter(x); find(x); first(x); groupBy(String, x), mergeAll(); last(x); map(x); max(x);
  map(f), mergeAll(x); mergeMap(x); mergeMap(f, x); mergeMap(f, undefined, x); mergeScan(f, 0, x); mergeWith(x);
  observeOn(asyncScheduler, x); onErrorResumeNextWith(x); raceWith(x); reduce(x); repeat(x); repeat({ count: 2, delay: x });
  concatWith(throwError(Error)), retry(x); concatWith(throwError(Error)), retry({ count: 1, delay: x }); sample(x); sampleTime(x); scan(x); sequenceEqual(x);
  share(x); share({ resetOnRefCountZero: x }), take(1); shareReplay(x); single(x); skip(x); skipLast(x); skipUntil(x); skipWhile(x);
  subscribeOn(asyncScheduler, x); switchMap(f, x); take(x); takeLast(x); takeUntil(x); takeWhile(x); tap(x); throttle(x);
  throttleTime(x); throttleTime(3, undefined, x); timeout(x); timeout({ each: x }); timeout({ first: x, each: 9 }); timeoutWith(x, [9]);
  window(x), mergeAll(); windowCount(x), mergeMap(toArray()); windowCount(2, x), mergeMap(toArray()); windowTime(x), mergeMap(toArray()); withLatestFrom(x);
  zipWith(x); map(() => x), dematerialize()`;

const sources = `
  combineLatest(x); combineLatest([ticks], x); concat(ticks, x); defer(x); forkJoin(x); forkJoin([ticks], x); from(x); from([1], x);
  fromEvent(new EventTarget(), x); iif(() => true, x); interval(x); merge(x); merge(ticks, x); merge(ticks, ticks, x); race(x);
  range(x); range(x, 2); range(1, x); throwError(x); timer(x); timer(1, x); zip(x); zip([ticks], x)`;

const formsOf = (text) => text.split(';').map((form) => form.trim());

it.each([...formsOf(operators).map((form) => `ticks.pipe(${form})`), ...formsOf(sources)])('%s', (form) =>
  expectSame((rx, { log }) => {
    const names = [...new Set(form.match(/\w+/g))].filter((name) => name in rx);
    const create = new Function(...names, 'x', 'f', 'ticks', `return ${form};`);
    const ticks = rx.interval(2).pipe(rx.take(5));
    const project = (value) => rx.timer(3).pipe(rx.map(() => value));
    for (const odd of ODD) {
      const start = Date.now();
      const events = [];
      const note = (event) => void events.push(`${event}@${Date.now() - start}`);
      const fail = (error) => note(`#${error?.name}`);
      rx.config.onUnhandledError = () => note('unhandled');
      try {
        const subscription = create(...names.map((name) => rx[name]), odd, project, ticks)
          .pipe(rx.take(12))
          .subscribe({
            next: (value) =>
              note(JSON.stringify(value, (_, part) => (rx.isObservable(part) ? 'stream' : part))),
            error: fail,
            complete: () => note('|'),
          });
        // One timer at a time, since an interval of 0 never lets fake time move on.
        for (let step = 0; step < 60 && !subscription.closed; step++) clock.next();
        subscription.unsubscribe();
      } catch (error) {
        note(`threw ${error.name}`);
      }
      rx.config.onUnhandledError = null;
      clock.reset();
      log(`${typeof odd} ${odd}: ${events.join(' ')}`);
    }
  }),
);
