import { Window } from 'happy-dom';
import { batch, combine, map, type ReadonlyReflex, reflex } from 'millrace';
import { act, createElement, StrictMode, useSyncExternalStore } from 'react';
import { from, take } from 'rxjs';
import { derived, get } from 'svelte/store';
import { expect, it, vi } from 'vitest';

it('drives a React component under StrictMode, and is let go on unmounting', async () => {
  const window = new Window();
  vi.stubGlobal('window', window);
  vi.stubGlobal('document', window.document);
  vi.stubGlobal('navigator', window.navigator);
  vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', true);
  const { createRoot } = await import('react-dom/client');
  const complaints = vi.spyOn(console, 'error');

  const count = reflex({ initialValue: 1 });
  const double = vi.fn((n: number) => n * 2);
  const pair = combine([count, map(count, double)]);
  const useValue = <T>(source: ReadonlyReflex<T>) =>
    useSyncExternalStore(source.subscribe, () => source.value);
  const Counter = () =>
    createElement('button', { onClick: () => count.update((n) => n + 1) }, useValue(pair).join(' '));

  const container = document.body.appendChild(document.createElement('div'));
  const root = createRoot(container);
  act(() => root.render(createElement(StrictMode, null, createElement(Counter))));
  expect(container.textContent).toBe('1 2');
  act(() => container.querySelector('button')!.click());
  expect(container.textContent).toBe('2 4');
  act(() => root.unmount());
  count.setValue(3);
  expect(double.mock.calls.map(([n]) => n)).toEqual([1, 2]);
  expect(complaints).not.toHaveBeenCalled();
  await window.happyDOM.close();
});

it("is a store for Svelte's get and derived", () => {
  const count = reflex({ initialValue: 1 });
  const double = vi.fn((n: number) => n * 2);
  const label = derived(map(count, double), (n) => `${n} items`);
  expect([get(count), get(label)]).toEqual([1, '2 items']);
  const seen: string[] = [];
  const stop = label.subscribe((text) => seen.push(text));
  batch(() => [2, 3].forEach(count.setValue));
  count.setError(new Error('down'));
  expect([get(count), count.error]).toEqual([3, new Error('down')]);
  count.setValue(4);
  stop();
  count.setValue(5);
  expect([seen, double.mock.calls.length]).toEqual([['2 items', '6 items', '8 items'], 3]);
});

it('is a stream for RxJS, which lets go of it', () => {
  const count = reflex({ initialValue: 1 });
  const double = vi.fn((n: number) => n * 2);
  const seen: number[] = [];
  from(map(count, double))
    .pipe(take(1))
    .subscribe((n) => seen.push(n));
  count.setValue(2);
  expect([seen, double.mock.calls.length]).toEqual([[2], 1]);
});
