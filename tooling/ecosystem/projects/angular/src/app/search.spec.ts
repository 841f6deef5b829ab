import { provideHttpClient, withInterceptors } from '@angular/common/http';
import { HttpTestingController, provideHttpClientTesting } from '@angular/common/http/testing';
import { fakeAsync, flushMicrotasks, TestBed, tick } from '@angular/core/testing';
import { animationFrameScheduler, asapScheduler, interval, NEVER, observeOn, of, ReplaySubject } from 'rxjs';
import { delay, throttleTime, timeInterval, timeout } from 'rxjs/operators';
import { retryWhenBusy } from './api';
import Search from './search';

describe('fakeAsync', () => {
  it('debounces, cancels and retries the requests of a component', fakeAsync(() => {
    TestBed.configureTestingModule({
      providers: [provideHttpClient(withInterceptors([retryWhenBusy])), provideHttpClientTesting()],
    });
    const http = TestBed.inject(HttpTestingController);
    const fixture = TestBed.createComponent(Search);
    const { query } = fixture.componentInstance;
    fixture.detectChanges();

    query.setValue('a');
    tick(49);
    query.setValue('ap');
    tick(49);
    http.verify();
    tick(1);
    const stale = http.expectOne('/api/fruit?prefix=ap');

    query.setValue('b');
    tick(50);
    expect(stale.cancelled).toBeTrue();
    http.expectOne('/api/fruit?prefix=b').flush('', { status: 503, statusText: 'Busy' });
    tick(9);
    http.verify();
    tick(1);
    http.expectOne('/api/fruit?prefix=b').flush(['banana']);
    fixture.detectChanges();
    expect(fixture.nativeElement.textContent).toBe('banana');
  }));

  it('drives timers and the clock', fakeAsync(() => {
    const seen: string[] = [];
    const subscription = interval(100)
      .pipe(throttleTime(250), delay(30), timeInterval())
      .subscribe(({ value, interval }) => seen.push(`${value} after ${interval}`));
    NEVER.pipe(timeout(500)).subscribe({ error: ({ name }) => seen.push(name) });
    tick(730);
    subscription.unsubscribe();
    expect(seen).toEqual(['0 after 130', '3 after 300', 'TimeoutError', '6 after 300']);
  }));

  it('ages what a ReplaySubject holds', fakeAsync(() => {
    const seen: string[] = [];
    const recent = new ReplaySubject<string>(Infinity, 100);
    recent.next('old');
    tick(60);
    recent.next('new');
    tick(60);
    recent.subscribe((value) => seen.push(value));
    expect(seen).toEqual(['new']);
  }));

  it('drives microtasks and animation frames', fakeAsync(() => {
    const seen: string[] = [];
    of('frame')
      .pipe(observeOn(animationFrameScheduler))
      .subscribe((value) => seen.push(value));
    of('asap')
      .pipe(observeOn(asapScheduler))
      .subscribe((value) => seen.push(value));
    expect(seen).toEqual([]);
    flushMicrotasks();
    expect(seen).toEqual(['asap']);
    tick(16);
    expect(seen).toEqual(['asap', 'frame']);
  }));
});
