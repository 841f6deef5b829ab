import * as millrace from 'millrace';
import * as rxjs from 'rxjs';
import { describe, expect, it, vi } from 'vitest';

describe.each([
  ['Millrace', millrace],
  ['RxJS', rxjs],
])('in %s, a piped subject', (_, { Subject, filter, map, of, switchMap }) => {
  it('passes what it is given to the subject, above all the operators', () => {
    const subject = new Subject();
    const piped = subject.pipe(map((n) => n * 10)).pipe(
      filter((n) => n > 10),
      switchMap((n) => of(n + 1)),
    );
    const [above, below] = [[], []];
    subject.subscribe({ next: (n) => above.push(n), complete: () => above.push('|') });
    piped.subscribe({ next: (n) => below.push(n), complete: () => below.push('|') });
    of(1, 2).subscribe(piped);
    expect(above).toEqual([1, 2, '|']);
    expect(below).toEqual([21, '|']);
  });

  it('passes on an error', () => {
    const subject = new Subject();
    const error = vi.fn();
    subject.subscribe({ error });
    subject.pipe(map(String)).error('broken');
    expect(error).toHaveBeenCalledExactlyOnceWith('broken');
  });

  it('takes no values after asObservable', () => {
    expect(new Subject().asObservable().pipe(map(String))).not.toHaveProperty('next');
  });
});
