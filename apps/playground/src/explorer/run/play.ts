import { asyncScheduler, Observable } from 'millrace';
import type { Input } from '../scenario';

/** An input as a cold stream. `announce` hears of each marble just before it is emitted. */
export function play(input: Input, announce: (marbleIndex: number) => void): Observable<number | string> {
  return new Observable((subscriber) => {
    const at = (time: number, work: () => void): void => subscriber.add(asyncScheduler.schedule(work, time));
    input.marbles.forEach(({ time, value }, index) =>
      at(time, () => {
        announce(index);
        subscriber.next(value);
      }),
    );
    if (input.ending === 'complete') at(input.endTime, () => subscriber.complete());
    if (input.ending === 'error') at(input.endTime, () => subscriber.error(new Error('input failed')));
  });
}
