import type { Outlet, Source } from './runtime';

type Step = IteratorResult<unknown>;

/** Pulls from a sync or async iterable while it is not paused. Gives `undefined` for anything else. */
export function followIterator(input: unknown, outlet: Outlet): Source | undefined {
  const iterable = Object(input) as Partial<Iterable<unknown> & AsyncIterable<unknown>>;
  const asyncIterator = iterable[Symbol.asyncIterator]?.();
  const iterator = asyncIterator ?? iterable[Symbol.iterator]?.();
  if (!iterator) return undefined;
  let paused = false;
  let pulling = false;
  let done = false;

  const source = {
    start(): void {
      pulling = true;
      try {
        while (!paused && !done) {
          const step = iterator.next();
          if (asyncIterator) return source.await(step as Promise<Step>);
          source.deliver(step as Step);
        }
      } catch (error) {
        source.fail(error);
      }
      pulling = false;
    },
    await(step: Promise<Step>): void {
      Promise.resolve(step)
        .then((settled) => {
          source.deliver(settled);
          source.start();
        })
        .catch((error) => source.fail(error));
    },
    deliver(step: Step): void {
      if (!step.done) return outlet.next(step.value);
      done = true;
      outlet.complete();
    },
    fail(error: unknown): void {
      done = true;
      outlet.error(error);
    },
    setPaused(value: boolean): void {
      paused = value;
      if (!pulling) source.start();
    },
    stop(): unknown {
      if (done) return undefined;
      done = true;
      // In a microtask, because a generator cannot be closed while it runs.
      return Promise.resolve().then(() => iterator.return?.());
    },
  };
  return source;
}
