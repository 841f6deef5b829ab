import { Component, computed, inject, signal } from '@angular/core';
import {
  outputFromObservable,
  rxResource,
  takeUntilDestroyed,
  toObservable,
  toSignal,
} from '@angular/core/rxjs-interop';
import { map, scan, Subject } from 'rxjs';
import { Api } from './api';

@Component({ selector: 'app-counter', template: '<button (click)="clicks.next()">More</button>' })
export class Counter {
  readonly clicks = new Subject<void>();
  readonly counted = outputFromObservable(this.clicks.pipe(scan((count) => count + 1, 0)));

  constructor() {
    this.clicks.pipe(takeUntilDestroyed()).subscribe({ complete: () => console.log('counter destroyed') });
  }
}

@Component({
  imports: [Counter],
  template: `
    @if (count() < 2) {
      <app-counter (counted)="count.set($event)" />
    }
    <output>{{ summary() }}</output>
  `,
})
export default class Signals {
  private readonly api = inject(Api);
  readonly count = signal(0);
  private readonly prefix = toSignal(toObservable(this.count).pipe(map((count) => 'abc'[count])));
  private readonly fruit = rxResource({
    params: this.prefix,
    stream: ({ params }) => this.api.fruit(params),
  });
  readonly summary = computed(() => `${this.count()}: ${this.fruit.value()?.join(' ')}`);
}
