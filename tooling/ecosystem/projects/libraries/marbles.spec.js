import marbles from 'jasmine-marbles';
import { concatMap, debounceTime, delay, map, retry, switchMap } from 'rxjs';

const { cold, getTestScheduler, hot, time } = marbles;

jasmine.getEnv().clearReporters();
jasmine.getEnv().addReporter({
  specDone({ status, description, failedExpectations }) {
    console.log(`${status}: ${description}`);
    for (const { message } of failedExpectations) console.log(message);
  },
});

describe('jasmine-marbles', () => {
  it('compares values and subscriptions', () => {
    const inner = cold('-x-y|');
    expect(hot('-a-b-----|').pipe(switchMap(() => inner))).toBeObservable(cold('--x-x-y--|'));
    expect(inner).toHaveSubscriptions(['-^-!', '---^---!']);
  });

  it('compares errors', () => {
    const failing = cold('-a#', undefined, new Error('lost'));
    expect(failing.pipe(retry(1))).toBeObservable(cold('-a-a#', undefined, new Error('lost')));
  });

  it('hands its scheduler to operators', () => {
    const scheduler = getTestScheduler();
    const settled = hot('-ab----c-----|').pipe(debounceTime(time('--|'), scheduler), delay(10, scheduler));
    expect(settled).toBeObservable(cold('-----b----c--|'));
  });

  it('joins a hot source at its point of subscription', () => {
    expect(hot('a-^-b-|').pipe(map((letter) => letter.toUpperCase()))).toBeObservable(cold('--B-|'));
  });

  // This one fails on purpose, to show that the matcher can, and what it then prints.
  it('reports a mismatch', () => {
    expect(hot('-a-b|').pipe(concatMap((letter) => cold('--x|', { x: letter })))).toBeObservable(
      cold('-a-b|'),
    );
  });
});
