import { BehaviorSubject, mapTo, Observable, of } from '@millrace/rxjs';
import { ajax } from '@millrace/rxjs/ajax';
import { fromFetch } from '@millrace/rxjs/fetch';
import { Observable as InternalObservable } from '@millrace/rxjs/internal/Observable';
import { map } from '@millrace/rxjs/internal/operators/map';
import { merge } from '@millrace/rxjs/operators';
import { TestScheduler } from '@millrace/rxjs/testing';
import { WebSocketSubject } from '@millrace/rxjs/webSocket';

const lengths: Observable<number> = new BehaviorSubject('four').pipe(
  map((text) => text.length),
  merge(of('').pipe(mapTo(0))),
);
lengths.subscribe((length) => console.log(length));
console.log(
  [ajax('/'), fromFetch('/'), new WebSocketSubject(of(1))].every(
    (stream) => stream instanceof InternalObservable,
  ),
);
new TestScheduler(() => true).run(({ time }) => console.log(time('--|')));
// Output:
// 4
// 0
// true
// 2
