import { provideHttpClient, withInterceptors } from '@angular/common/http';
import { Component, inject, provideZoneChangeDetection } from '@angular/core';
import { MATERIAL_ANIMATIONS } from '@angular/material/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { provideRouter, Router, RouterOutlet } from '@angular/router';
import { provideStore } from '@ngrx/store';
import { retryWhenBusy } from './app/api';
import { logNavigation, routes } from './app/routes';

@Component({ selector: 'app-root', imports: [RouterOutlet], template: '<router-outlet />' })
class App {
  constructor() {
    logNavigation(inject(Router));
  }
}

bootstrapApplication(App, {
  providers: [
    provideZoneChangeDetection(),
    provideRouter(routes),
    provideHttpClient(withInterceptors([retryWhenBusy])),
    provideStore(),
    { provide: MATERIAL_ANIMATIONS, useValue: { animationsDisabled: true } },
  ],
}).catch(console.error);
