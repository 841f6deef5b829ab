/** The scenarios, for any library with RxJS's API. Each returns a checksum of when its tasks ran. */
export function scenariosFor({ asyncScheduler, interval, take, TestScheduler, VirtualTimeScheduler }) {
  function scatter(scheduler, size, cancelEvery = Infinity) {
    const outcome = { checksum: 0 };
    const work = (id) => (outcome.checksum = (outcome.checksum * 31 + id + scheduler.now()) % 1_000_003);
    const tasks = Array.from({ length: size }, (_, id) => scheduler.schedule(work, (id * 7919) % size, id));
    for (let id = cancelEvery; id < size; id += cancelEvery) tasks[id].unsubscribe();
    return outcome;
  }

  function flushed(size, cancelEvery) {
    const scheduler = new VirtualTimeScheduler();
    const outcome = scatter(scheduler, size, cancelEvery);
    scheduler.flush();
    return outcome;
  }

  const run = (body) => new TestScheduler(() => {}).run(body);

  return {
    scattered: (size) => flushed(size),
    cancelled: (size) => flushed(size, 2),
    timers: (size) => run(() => scatter(asyncScheduler, size)),
    ticks: (size) =>
      run(() => {
        const outcome = { checksum: 0 };
        interval(1)
          .pipe(take(size))
          .subscribe(() => (outcome.checksum += asyncScheduler.now()));
        return outcome;
      }),
  };
}
