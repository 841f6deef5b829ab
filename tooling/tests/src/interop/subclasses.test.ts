import { BehaviorSubject, ReplaySubject } from 'millrace';
import { expect, it } from 'vitest';

it('leaves the obvious names to subclasses of subjects', () => {
  class Store extends BehaviorSubject<number> {
    get current() {
      return this.getValue();
    }
  }
  class Log extends ReplaySubject<number> {
    values = this.asObservable();
  }
  const [store, log, seen] = [new Store(1), new Log(), [] as number[]];
  store.next(2);
  log.next(store.current);
  log.values.subscribe((n) => seen.push(n));
  expect(seen).toEqual([2]);
});
