import { Component, inject } from '@angular/core';
import { EventType, type GuardResult, Router, RouterLink, type Routes } from '@angular/router';
import { BehaviorSubject, delay, finalize, map, NEVER, type Observable, of, throwError } from 'rxjs';

const signedIn = new BehaviorSubject(false);

@Component({
  imports: [RouterLink],
  template: `
    <a routerLink="/shop/ap">Shop</a>
    <a routerLink="/stuck">Stuck</a>
    <a routerLink="/broken">Broken</a>
    <button (click)="signedIn.next(true)">Sign in</button>
  `,
})
class Home {
  readonly signedIn = signedIn;
}

function whenSignedIn(): Observable<GuardResult> {
  const router = inject(Router);
  return signedIn.pipe(
    delay(5),
    map((allowed) => allowed || router.parseUrl('/sign-in')),
  );
}

export const routes: Routes = [
  { path: '', pathMatch: 'full', component: Home },
  { path: 'sign-in', component: Home },
  { path: 'shop', canMatch: [(): Observable<boolean> => of(false)], component: Home },
  { path: 'shop', canActivate: [whenSignedIn], loadChildren: () => import('./shop') },
  {
    path: 'stuck',
    canActivate: [(): Observable<never> => NEVER.pipe(finalize(() => console.log('guard released')))],
    component: Home,
  },
  { path: 'broken', resolve: { stock: () => throwError(() => 'no stock') }, component: Home },
  { path: 'search', loadComponent: () => import('./search') },
  { path: 'forms', loadComponent: () => import('./forms') },
  { path: 'signals', loadComponent: () => import('./signals') },
  { path: 'material', loadComponent: () => import('./material') },
  { path: 'store', loadChildren: () => import('./store') },
];

export function logNavigation(router: Router): void {
  router.events.subscribe((event) =>
    console.log(EventType[event.type] + ('url' in event ? ` ${event.url}` : '')),
  );
}
