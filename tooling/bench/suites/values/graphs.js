/**
 * The scenarios, over the little that the libraries have in common. Each library writes its own callbacks, in
 * its usual way. Every scenario returns the sum of what its observers saw.
 *
 * - `source(initial)` makes a writable value, and `write(source, value)` sets it.
 * - `plus(value, amount)` and `mean(left, right)` derive values.
 * - `either(test, odd, even)` derives a value that follows one of two, by whether `test` is odd.
 * - `observe(value, callback)` returns a function that stops observing.
 */
export function scenarios({ source, write, plus, mean, either, observe }) {
  function run(writes, build) {
    const head = source(0);
    let sum = 0;
    const stops = build(head).map((value) => observe(value, (n) => void (sum += n)));
    for (let n = 1; n <= writes; n++) write(head, n);
    for (const stop of stops) stop();
    return sum;
  }

  function repeat(times, value, extend) {
    for (let count = 0; count < times; count++) value = extend(value);
    return value;
  }

  const diamond = (top) => mean(plus(top, 1), plus(top, 3));

  return {
    chain: (writes) => run(writes, (head) => [repeat(100, head, (value) => plus(value, 1))]),
    fanOut: (writes) => run(writes, (head) => Array.from({ length: 100 }, (_, index) => plus(head, index))),
    diamonds: (writes) => run(writes, (head) => [repeat(30, head, diamond)]),
    switching: (writes) =>
      run(writes, (head) =>
        Array.from({ length: 50 }, (_, index) => either(head, plus(head, index), source(index))),
      ),
    churn(times) {
      let sum = 0;
      for (let count = 0; count < times; count++) {
        const head = source(count);
        const stop = observe(plus(head, 1), (n) => void (sum += n));
        write(head, count + 1);
        stop();
      }
      return sum;
    },
  };
}
