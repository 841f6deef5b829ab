import { Component, inject } from '@angular/core';
import {
  type AbstractControl,
  NonNullableFormBuilder,
  ReactiveFormsModule,
  Validators,
} from '@angular/forms';
import { map, pairwise, startWith } from 'rxjs';
import { Api } from './api';

@Component({
  imports: [ReactiveFormsModule],
  template: `
    <form [formGroup]="form" (ngSubmit)="submit()">
      <input aria-label="Name" formControlName="name" />
      <button [disabled]="!form.valid">Add</button>
    </form>
    <output>{{ form.status }}</output>
  `,
})
export default class Forms {
  private readonly api = inject(Api);
  private readonly isNew = ({ value }: AbstractControl) =>
    this.api.fruit(value).pipe(map((names) => (names.length > 0 ? { taken: true } : null)));
  // Angular joins several asynchronous validators with `forkJoin`.
  readonly form = inject(NonNullableFormBuilder).group({
    name: ['', Validators.required, [this.isNew, () => Promise.resolve(null)]],
  });

  constructor() {
    this.form.statusChanges
      .pipe(startWith(this.form.status), pairwise())
      .subscribe(([before, after]) => console.log(`${before} to ${after}`));
  }

  submit(): void {
    console.log(`submitted ${this.form.value.name}`);
  }
}
