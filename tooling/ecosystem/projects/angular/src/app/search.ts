import { AsyncPipe } from '@angular/common';
import { Component, inject } from '@angular/core';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { catchError, debounceTime, distinctUntilChanged, map, of, shareReplay, switchMap } from 'rxjs';
import { Api } from './api';

@Component({
  imports: [AsyncPipe, ReactiveFormsModule],
  template: `
    <input aria-label="Search" [formControl]="query" />
    <output [title]="found | async">{{ found | async }}</output>
  `,
})
export default class Search {
  private readonly api = inject(Api);
  readonly query = new FormControl('', { nonNullable: true });
  readonly found = this.query.valueChanges.pipe(
    debounceTime(50),
    distinctUntilChanged(),
    switchMap((prefix) =>
      this.api.fruit(prefix).pipe(
        map((names) => names.join(' ')),
        catchError(({ status }) => of(`failed with ${status}`)),
      ),
    ),
    shareReplay({ bufferSize: 1, refCount: true }),
  );
}
