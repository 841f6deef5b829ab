import { ScrollingModule } from '@angular/cdk/scrolling';
import { AsyncPipe } from '@angular/common';
import { Component, inject } from '@angular/core';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { MatAutocompleteModule } from '@angular/material/autocomplete';
import { MatDialog, MatDialogModule } from '@angular/material/dialog';
import { MatMenuModule } from '@angular/material/menu';
import { MatSelectModule } from '@angular/material/select';
import { range, switchMap, toArray } from 'rxjs';
import { Api } from './api';

@Component({ imports: [MatDialogModule], template: '<button mat-dialog-close="yes">Confirm</button>' })
class Question {}

@Component({
  imports: [
    AsyncPipe,
    MatAutocompleteModule,
    MatMenuModule,
    MatSelectModule,
    ReactiveFormsModule,
    ScrollingModule,
  ],
  template: `
    <mat-select
      aria-label="Size"
      placeholder="Size"
      (openedChange)="log('select open', $event)"
      (valueChange)="log('size', $event)"
    >
      <mat-option value="S">Small</mat-option>
      <mat-option value="L">Large</mat-option>
    </mat-select>

    <input aria-label="Fruit" [formControl]="fruit" [matAutocomplete]="suggestions" />
    <mat-autocomplete #suggestions (optionSelected)="log('fruit', $event.option.value)">
      @for (name of names | async; track name) {
        <mat-option [value]="name">{{ name }}</mat-option>
      }
    </mat-autocomplete>

    <button [matMenuTriggerFor]="actions" (menuClosed)="log('menu', 'closed')">Actions</button>
    <mat-menu #actions><button mat-menu-item [matMenuTriggerFor]="formats">Export</button></mat-menu>
    <mat-menu #formats><button mat-menu-item (click)="log('menu', 'CSV')">CSV</button></mat-menu>

    <button (click)="ask()">Delete</button>

    <cdk-virtual-scroll-viewport
      itemSize="20"
      style="height: 100px"
      (scrolledIndexChange)="log('top row', $event)"
    >
      <div *cdkVirtualFor="let row of rows" role="row" style="height: 20px">{{ row }}</div>
    </cdk-virtual-scroll-viewport>
  `,
})
export default class Material {
  private readonly api = inject(Api);
  private readonly dialog = inject(MatDialog);
  readonly fruit = new FormControl('', { nonNullable: true });
  readonly names = this.fruit.valueChanges.pipe(switchMap((prefix) => this.api.fruit(prefix)));
  readonly rows = range(10_000).pipe(toArray());
  readonly log = console.log;

  ask(): void {
    const question = this.dialog.open(Question);
    question.afterOpened().subscribe(() => console.log('dialog opened'));
    question.afterClosed().subscribe((answer) => console.log(`dialog answered ${answer}`));
  }
}
