import {
  addOne,
  INNER_LENGTH,
  isEven,
  mix,
  notMultipleOfThree,
  numbers,
  quarter,
  SUBSCRIBERS,
  sum,
} from './work.js';

/** The scenarios for a library with RxJS's API. RxJS and Millrace run the very same code. */
export function scenarios(library) {
  const {
    distinctUntilChanged,
    filter,
    from,
    map,
    mergeMap,
    of,
    reduce,
    scan,
    skip,
    Subject,
    switchMap,
    take,
  } = library;

  function resultOf(source) {
    let result;
    source.subscribe((value) => {
      result = value;
    });
    return result;
  }

  return {
    shortChain: (size) => resultOf(from(numbers(size)).pipe(filter(isEven), map(addOne), reduce(sum, 0))),
    longChain: (size) =>
      resultOf(
        from(numbers(size)).pipe(
          map(addOne),
          filter(notMultipleOfThree),
          map(quarter),
          distinctUntilChanged(),
          skip(10),
          scan(mix, 0),
          take(size),
          reduce(sum, 0),
        ),
      ),
    mergeArrays: (size) =>
      resultOf(
        from(numbers(size / INNER_LENGTH)).pipe(
          mergeMap(() => from(numbers(INNER_LENGTH))),
          reduce(sum, 0),
        ),
      ),
    mergeSingles: (size) =>
      resultOf(
        from(numbers(size)).pipe(
          mergeMap((n) => of(n)),
          reduce(sum, 0),
        ),
      ),
    switchSingles: (size) =>
      resultOf(
        from(numbers(size)).pipe(
          switchMap((n) => of(n)),
          reduce(sum, 0),
        ),
      ),
    fanOut(size) {
      const subject = new Subject();
      let total = 0;
      for (let index = 0; index < SUBSCRIBERS; index++) {
        subject.subscribe((n) => {
          total = sum(total, n);
        });
      }
      for (let n = 0; n < size; n++) subject.next(n);
      subject.complete();
      return total;
    },
    churn(size) {
      const subject = new Subject();
      const source = subject.pipe(filter(isEven), map(addOne));
      let total = 0;
      for (let n = 0; n < size; n++) {
        const subscription = source.subscribe((value) => {
          total = sum(total, value);
        });
        subject.next(n);
        subscription.unsubscribe();
      }
      return total;
    },
  };
}
