import { HttpClient, type HttpErrorResponse, type HttpInterceptorFn } from '@angular/common/http';
import { inject, Injectable } from '@angular/core';
import { type Observable, retry, tap, throwError, timer } from 'rxjs';

export const retryWhenBusy: HttpInterceptorFn = (request, next) =>
  next(request).pipe(
    retry({
      count: 3,
      delay: (error: HttpErrorResponse, attempt) => {
        if (error.status !== 503) return throwError(() => error);
        console.log(`retry ${attempt} of ${request.urlWithParams}`);
        return timer(10 * attempt);
      },
    }),
  );

@Injectable({ providedIn: 'root' })
export class Api {
  private readonly http = inject(HttpClient);

  fruit(prefix: string): Observable<string[]> {
    return this.http.get<string[]>('/api/fruit', { params: { prefix } }).pipe(
      tap({
        subscribe: () => console.log(`asked for ${prefix}`),
        unsubscribe: () => console.log(`unsubscribed from ${prefix}`),
      }),
    );
  }
}
