// `map` does the work of a `filter` before it, and `distinctUntilChanged` that of a `map`. Nobody may notice.
import * as dropIn from '@millrace/rxjs';
import * as millrace from 'millrace';
import * as rxjs from 'rxjs';
import { describe, expect, it, vi } from 'vitest';

const pairs = {
  'filter and map': (rx, first, second) => [rx.filter(first), rx.map(second)],
  'map and distinctUntilChanged': (rx, first, second) => [
    rx.map(first),
    rx.distinctUntilChanged(undefined, second),
  ],
};

/** What the first callback does at its third value. */
const twists = {
  nothing: () => undefined,
  throws() {
    throw new Error('no');
  },
  unsubscribes: (_, subscription) => subscription.unsubscribe(),
  'feeds a value back': (input) => input.next(7),
  'completes the source': (input) => input.complete(),
};

function logOf(rx, pair, twist) {
  const [input, log] = [new rx.Subject(), []];
  const first = (value, index) => {
    log.push(`first ${value} ${index}`);
    if (index === 2) twist(input, subscription);
    return value % 4;
  };
  const second = (...args) => (log.push(`second ${args}`), args[0]);
  const subscription = input.pipe(...pair(rx, first, second)).subscribe({
    next: (value) => log.push(`next ${value}`),
    error: (error) => log.push(`error ${error.message}`),
    complete: () => log.push('complete'),
  });
  for (const value of [0, 1, 5, 6, 8, 9]) input.next(value);
  input.complete();
  return log;
}

describe.each(Object.entries({ millrace, dropIn }))('%s', (_, rx) => {
  describe.each(Object.entries(pairs))('%s', (_, pair) => {
    it.each(['nothing', 'throws', 'feeds a value back'])(
      'calls back as RxJS does if the first %s',
      (name) => {
        expect(logOf(rx, pair, twists[name])).toEqual(logOf(rxjs, pair, twists[name]));
      },
    );

    it.each(['unsubscribes', 'completes the source'])('calls nothing more once the first %s', (name) => {
      const log = logOf(rx, pair, twists[name]);
      expect(log.slice(log.indexOf('first 5 2') + 1)).toEqual(name === 'unsubscribes' ? [] : ['complete']);
    });

    it('goes through a spy that is put between them later', () => {
      const [first, second] = pair(rx, Number, Number);
      const between = rx.of(1).pipe(first);
      const stream = between.pipe(second);
      const spy = vi.spyOn(between, 'subscribe');
      stream.subscribe();
      expect(spy).toHaveBeenCalledOnce();
    });
  });
});

it.each([
  ['map', millrace.distinctUntilChanged(), [2, 4]],
  ['filter', millrace.map((n) => -n), [-2, -2, -4]],
])('runs a %s that says its name but not its callback as a stage of its own', (name, after, expected) => {
  class DoublingSink extends millrace.ForwardingSink {
    next(value) {
      this.downstream.next(value * 2);
    }
  }
  const doubled = millrace.operator((downstream) => new DoublingSink(downstream), [name]);
  const values = [];
  const stream = millrace.of(1, 1, 2).pipe(doubled, after);
  stream.subscribe((value) => values.push(value));
  expect(values).toEqual(expected);
});
