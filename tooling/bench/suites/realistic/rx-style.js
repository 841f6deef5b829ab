const pools = new Map();

/** Objects such as an application would pass, built once for each size, in a warm-up round. */
function events(length) {
  if (!pools.has(length)) {
    pools.set(
      length,
      Array.from({ length }, (_, id) => ({ id, user: `user-${id % 100}`, amount: id % 17 })),
    );
  }
  return pools.get(length);
}

export function scenarios(library) {
  const { bufferCount, combineLatest, debounceTime, groupBy, map, mergeMap, reduce, share, Subject, zip } =
    library;

  /** Pushes `size` events into `count` subjects in turn, and adds up what the stream built on them emits. */
  function drive(size, count, build, subscribers = 1) {
    const inputs = Array.from({ length: count }, () => new Subject());
    const stream = build(inputs);
    let total = 0;
    for (let index = 0; index < subscribers; index++) {
      stream.subscribe((amount) => {
        total += amount;
      });
    }
    const values = events(size);
    for (let index = 0; index < size; index++) inputs[index % count].next(values[index]);
    for (const input of inputs) input.complete();
    return total;
  }

  const amountOf = (event) => event.amount;

  return {
    combined: (size) =>
      drive(size, 3, (inputs) => combineLatest(inputs).pipe(map((all) => all[0].amount + all[2].amount))),
    zipped: (size) =>
      drive(size, 2, (inputs) => zip(inputs).pipe(map((pair) => pair[0].amount * pair[1].amount))),
    grouped: (size) =>
      drive(size, 1, ([input]) =>
        input.pipe(
          groupBy((event) => event.user),
          mergeMap((group) => group.pipe(reduce((total, event) => total + event.amount, 0))),
        ),
      ),
    shared: (size) => drive(size, 1, ([input]) => input.pipe(map(amountOf), share()), 5),
    batched: (size) =>
      drive(size, 1, ([input]) =>
        input.pipe(
          bufferCount(100),
          map((batch) => batch[0].amount),
        ),
      ),
    debounced: (size) => drive(size, 1, ([input]) => input.pipe(debounceTime(50), map(amountOf))),
  };
}
