import * as most from '@most/core';
import { asap, newDefaultScheduler } from '@most/scheduler';
import { addOne, INNER_LENGTH, isEven, mix, notMultipleOfThree, numbers, quarter, sum } from './work.js';

// @most/core has no array source, no reduce and no subject. The first two are built here on its sink
// protocol, at the least cost it allows. Its switchLatest drops an inner that has not had a turn of the
// scheduler, so it cannot give the result of switchSingles. In mergeSingles its time is quadratic in the
// number of waiting inners, which makes a round take seconds, so that row would only flatter us.
const scheduler = newDefaultScheduler();

function emitAll(time, values, sink) {
  for (let index = 0; index < values.length; index++) sink.event(time, values[index]);
  sink.end(time);
}

const fromArray = (values) =>
  most.newStream((sink, clock) => asap(most.propagateTask(emitAll, values, sink), clock));

class ReduceSink {
  constructor(accumulate, total, resolve, reject) {
    this.accumulate = accumulate;
    this.total = total;
    this.resolve = resolve;
    this.reject = reject;
  }

  event(_time, value) {
    this.total = this.accumulate(this.total, value);
  }

  error(_time, error) {
    this.reject(error);
  }

  end() {
    this.resolve(this.total);
  }
}

const reduce = (accumulate, seed, stream) =>
  new Promise((resolve, reject) => stream.run(new ReduceSink(accumulate, seed, resolve, reject), scheduler));

export const shortChain = (size) =>
  reduce(sum, 0, most.map(addOne, most.filter(isEven, fromArray(numbers(size)))));

export function longChain(size) {
  const mapped = most.map(
    quarter,
    most.filter(notMultipleOfThree, most.map(addOne, fromArray(numbers(size)))),
  );
  // Its scan emits the seed too. That is 0, which leaves the sum as it is.
  return reduce(sum, 0, most.take(size, most.scan(mix, 0, most.skip(10, most.skipRepeats(mapped)))));
}

export const mergeArrays = (size) =>
  reduce(
    sum,
    0,
    most.chain(() => fromArray(numbers(INNER_LENGTH)), fromArray(numbers(size / INNER_LENGTH))),
  );
