import {
  BehaviorSubject,
  computed,
  defer,
  effect,
  map,
  Observable,
  of,
  scan,
  scope,
  Subject,
  throwError,
  toReflex,
} from 'millrace';
import { describe, expect, it, vi } from 'vitest';
import { record, useFakeTime, valuesOf } from './record';

useFakeTime();
const lazy = { lazy: true };

describe('a lazy toReflex', () => {
  it.each([
    ['a subscriber', (value) => value.subscribe()],
    ['a subscriber below', (value) => map(value, String).subscribe()],
    ['a stream', (value) => value.pipe(map(String)).subscribe()],
    ['an effect', (value) => effect(() => value.value)],
    ['a scan', (value) => scope(() => scan(value, (_, key) => key))],
  ])('is subscribed only while it is observed by %s, and keeps its last item', (_, observe) => {
    const keys = new Subject<string>();
    const key = toReflex(keys, '', lazy);
    expect([computed(() => key.value).value, keys.observed]).toEqual(['', false]);
    for (const item of ['a', 'b']) {
      const [first, second] = [observe(key), observe(key)];
      first.unsubscribe();
      keys.next(item);
      second.unsubscribe();
      expect([key.value, keys.observed]).toEqual([item, false]);
    }
  });

  it('shows a new observer what the stream gives at once, and nothing older', () => {
    const mode = new BehaviorSubject('light');
    const held = toReflex(mode, 'unknown', lazy);
    const label = computed(() => `${held.value} mode`);
    expect(label.value).toBe('unknown mode');
    const seen: string[] = [];
    effect(() => seen.push(label.value))();
    mode.next('dark');
    expect([seen, record(label)]).toEqual([['light mode'], ['dark mode']]);
  });

  it('follows the branch that an effect takes, and stays subscribed from one run to the next', () => {
    const [n] = valuesOf(1);
    const log: string[] = [];
    const stream = new Observable(() => (log.push('open'), () => log.push('close')));
    const held = toReflex(stream, 0, lazy);
    effect(() => n.value && held.subscribe());
    [2, 0, 3].forEach(n.setValue);
    held.dispose();
    expect(log).toEqual(['open', 'close', 'open', 'close']);
  });

  it('tries a failed stream again for a new observer', () => {
    const attempts = [throwError(() => new Error('down')), of(1)];
    const held = toReflex(
      defer(() => attempts.shift()!),
      0,
      lazy,
    );
    const onError = vi.fn();
    held.subscribe(null, onError)();
    expect([onError.mock.calls.length, record(held)]).toEqual([1, [1]]);
  });
});
