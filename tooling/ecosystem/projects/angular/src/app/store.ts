import { AsyncPipe } from '@angular/common';
import { Component, inject } from '@angular/core';
import type { Routes } from '@angular/router';
import { Actions, createEffect, ofType, provideEffects } from '@ngrx/effects';
import { createAction, createFeature, createReducer, on, props, provideState, Store } from '@ngrx/store';
import { catchError, concatMap, count, exhaustMap, map, of, range, take, tap, withLatestFrom } from 'rxjs';
import { Api } from './api';

const load = createAction('load', props<{ prefix: string }>());
const loaded = createAction('loaded', props<{ names: string[] }>());
const failed = createAction('failed', props<{ status: number }>());
const restock = createAction('restock');
const add = createAction('add');
const crash = createAction('crash');

const basket = createFeature({
  name: 'basket',
  reducer: createReducer(
    { names: [] as string[], stock: 0 },
    on(loaded, (state, { names }) => ({ ...state, names: [...state.names, ...names] })),
    on(add, (state) => ({ ...state, stock: state.stock + 1 })),
  ),
});

const loading = createEffect(
  (actions = inject(Actions), api = inject(Api)) =>
    actions.pipe(
      ofType(load, crash),
      concatMap((action) => {
        // NgRx reports an effect's error, and subscribes to the effect again.
        if (action.type === crash.type) throw 'effect crashed';
        return api.fruit(action.prefix).pipe(
          map((names) => loaded({ names })),
          catchError(({ status }) => of(failed({ status }))),
        );
      }),
    ),
  { functional: true },
);

const restocking = createEffect(
  (actions = inject(Actions)) =>
    actions.pipe(
      ofType(restock),
      exhaustMap(() => range(1000).pipe(map(() => add()))),
    ),
  { functional: true },
);

// An effect must see the state that its own action made, however many actions are queued.
const auditing = createEffect(
  (actions = inject(Actions), store = inject(Store)) =>
    actions.pipe(
      ofType(add),
      withLatestFrom(store.select(basket.selectStock)),
      take(1000),
      count(([, stock], index) => stock === index + 1),
      tap((inStep) => console.log(`${inStep} actions saw their own state`)),
    ),
  { functional: true, dispatch: false },
);

@Component({
  imports: [AsyncPipe],
  template: `
    <button (click)="load()">Load</button>
    <button (click)="restock()">Restock</button>
    <output>{{ stock() }} of {{ names | async }}</output>
  `,
})
class Basket {
  private readonly store = inject(Store);
  readonly names = this.store.select(basket.selectNames);
  readonly stock = this.store.selectSignal(basket.selectStock);

  constructor() {
    inject(Actions)
      .pipe(ofType(load, loaded, failed))
      .subscribe((action) => console.log(JSON.stringify(action)));
  }

  load(): void {
    this.store.dispatch(crash());
    for (const prefix of ['b', 'broken', 'c']) this.store.dispatch(load({ prefix }));
  }

  restock(): void {
    this.store.dispatch(restock());
  }
}

export default [
  {
    path: '',
    component: Basket,
    providers: [provideState(basket), provideEffects({ loading, restocking, auditing })],
  },
] satisfies Routes;
