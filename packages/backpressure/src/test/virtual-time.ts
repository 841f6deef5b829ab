import {
  asyncScheduler,
  type MonoTypeOperatorFunction,
  Observable,
  type OperatorFunction,
} from '@millrace/core';
import { record, type RecordOptions, TestScheduler } from '@millrace/testing';

/** Runs `test` in virtual time, and fails if it leaves a timer or a subscription behind. */
export function inVirtualTime(test: (scheduler: TestScheduler) => void): void {
  const scheduler = new TestScheduler();
  scheduler.run(() => {
    test(scheduler);
    scheduler.assertNoLeaks();
  });
}

/** A source that cannot wait, from a script such as `a@0 b@100 |@200`. An error is `#@200`. */
export function timed(script: string): Observable<string> {
  return new Observable((subscriber) => {
    for (const event of script.split(' ')) {
      const [value, time] = event.split('@');
      const send = (): void => {
        if (value === '|') subscriber.complete();
        else if (value === '#') subscriber.error('error');
        else subscriber.next(value);
      };
      subscriber.add(asyncScheduler.schedule(send, Number(time)));
    }
  });
}

/** Three bursts: ten values 100 ms apart, three 300 ms apart, and two 2 s apart. */
export const BURSTS = [
  ...Array.from({ length: 10 }, (_, index) => `A${index + 1}@${(index + 1) * 100}`),
  'B1@1300 B2@1600 B3@1900 C1@3900 C2@5900 |@5900',
].join(' ');

/** What `operator` makes of a script, as a script. A batch is written `[ab]`. */
export function play(
  script: string,
  operator: OperatorFunction<string, unknown>,
  options?: RecordOptions,
): string {
  let result = '';
  inVirtualTime((scheduler) => {
    const recording = record(operator(scheduler.track(timed(script))), options);
    scheduler.advanceTo(10_000);
    recording.unsubscribe();
    result = recording.events
      .map(
        (event) => `${event.kind === 'N' ? show(event.value) : event.kind === 'C' ? '|' : '#'}@${event.time}`,
      )
      .join(' ');
  });
  return result;
}

function show(value: unknown): string {
  return Array.isArray(value) ? `[${value.join('')}]` : String(value);
}

/** Turns a window operator's output into events: `0(` opens window 0, `0a` is a value, `0)` and `0#` end it. */
export function unfolded(
  operator: OperatorFunction<string, Observable<string>>,
): MonoTypeOperatorFunction<string> {
  return (source) =>
    new Observable((subscriber) => {
      let count = 0;
      return operator(source).subscribe({
        next(window) {
          const send = (
            (number) => (event: string) =>
              subscriber.next(`${number}${event}`)
          )(count++);
          send('(');
          window.subscribe({ next: send, error: () => send('#'), complete: () => send(')') });
        },
        error: (error) => subscriber.error(error),
        complete: () => subscriber.complete(),
      });
    });
}
