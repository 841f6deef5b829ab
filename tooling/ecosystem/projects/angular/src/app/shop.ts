import { AsyncPipe } from '@angular/common';
import { Component, inject } from '@angular/core';
import { ActivatedRoute, type ActivatedRouteSnapshot, RouterLink, type Routes } from '@angular/router';
import { map, timer } from 'rxjs';
import { Api } from './api';

@Component({
  imports: [AsyncPipe, RouterLink],
  template: `
    <output>{{ shelf | async }}</output>
    <a routerLink="/shop/b">Next shelf</a>
    <a routerLink="/">Leave</a>
  `,
})
class Shelf {
  readonly shelf = inject(ActivatedRoute).data.pipe(map(({ fruit }) => fruit.join(' ')));
}

export default [
  {
    path: ':prefix',
    component: Shelf,
    resolve: { fruit: ({ params }: ActivatedRouteSnapshot) => inject(Api).fruit(params['prefix']) },
    canDeactivate: [(_shelf, _route, _state, next) => timer(5).pipe(map(() => next.url !== '/'))],
  },
] satisfies Routes;
