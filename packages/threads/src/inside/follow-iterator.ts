import type { Outlet, Runtime, Source } from './runtime';

type Step = IteratorResult<unknown>;

/** Pulls from an iterable or a readable stream while it is not paused. Gives `undefined` for anything else. */
export function followIterator(runtime: Runtime, input: unknown, outlet: Outlet): Source | undefined {
  const iterator = runtime.openIterator(input);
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
          if (iterator.isAsync) return source.await(step as Promise<Step>);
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
      return Promise.resolve().then(() => iterator.close());
    },
  };
  return source;
}
