import type { End, OpenRequest, Reply } from '../protocol';
import type { Inbox, RunningStream, Runtime, Source } from './runtime';

/** Runs an export that returns a stream or an iterable, and sends its values as far as the credit goes. */
export function runStream(runtime: Runtime, request: OpenRequest, inbox: Inbox): RunningStream {
  // Nobody can tell that a synchronous source is about to go quiet, so a value may be kept for a batch only deep
  // in a burst: a run of values that come less than BURST_GAP_MS apart.
  const BURST_GAP_MS = 1;
  const SENT_SINGLY = 16;
  const BATCH_SIZE = 64;
  // How long a source runs before other jobs, and a cancellation, get their turn.
  const TURN_MS = 2;

  const { id } = request;
  let { credit } = request;
  let source: Source | undefined;
  let stopping: Promise<End> | undefined;
  let end: End | undefined;
  let over = false;
  // A queue of two stacks: values go onto `newer`, and leave from `older`, which is reversed.
  let newer: unknown[] = [];
  let older: unknown[] = [];
  let burst = 0;
  let lastValueAt = -Infinity;
  let turnEndsAt: number | undefined;
  let resting = false;

  const stream = {
    open(result: unknown): unknown {
      source = runtime.followObservable(result, stream) ?? runtime.followIterator(runtime, result, stream);
      // The task may have opened something while the subscriber was leaving.
      if (stopping) return source?.stop();
      if (source) return source.start();
      const got = result === null ? 'null' : typeof result;
      throw new TypeError(
        `fromWorker: "${request.exportName}" must return a stream or an iterable, but got ${got}`,
      );
    },

    next(value: unknown): void {
      if (stopping) return;
      if (stream.size() >= Math.max(credit, request.queueLimit)) return stream.overflow();
      newer.push(value);
      const now = performance.now();
      burst = now - lastValueAt < BURST_GAP_MS ? burst + 1 : 0;
      lastValueAt = now;
      if (turnEndsAt === undefined) runtime.later(() => stream.endTurn());
      const overdue = now > (turnEndsAt ??= now + TURN_MS);
      if (overdue || burst < SENT_SINGLY || stream.size() >= Math.min(credit, BATCH_SIZE)) stream.flush();
      if (overdue) {
        // A source that ignores the pause never ends its turn, and this is its only way to hear from the pool.
        resting = true;
        turnEndsAt = now + TURN_MS;
        inbox.poll();
      }
      stream.regulate();
    },
    error(error: unknown): void {
      stream.finish({ error: runtime.packError(runtime, error) });
    },
    complete(): void {
      stream.finish({});
    },

    grant(count: number): void {
      credit += count;
      stream.flush();
      queueMicrotask(() => stream.regulate());
    },
    cancel(): void {
      stream.close();
      runtime.port.postMessage({ kind: 'stopping', id } satisfies Reply);
      void stream.stop().then(({ error }) => {
        const { nodeBuffers } = runtime.buffersIn(error);
        runtime.port.postMessage({ kind: 'stopped', id, error, nodeBuffers } satisfies Reply);
      });
    },

    size(): number {
      return newer.length + older.length;
    },
    regulate(): void {
      if (!stopping) source?.setPaused(resting || stream.size() >= credit);
    },
    endTurn(): void {
      turnEndsAt = undefined;
      resting = false;
      stream.flush();
      stream.regulate();
    },
    flush(): void {
      const values = [];
      for (; credit && stream.size(); credit--) {
        if (!older.length) older = newer.splice(0).reverse();
        values.push(older.pop());
      }
      const last = stream.size() ? undefined : end;
      if (over || !(values.length || last)) return;
      const failure = runtime.reply(runtime, request, values, last);
      if (failure) {
        stream.close();
        void stream.stop().then(() => runtime.reply(runtime, request, [], failure));
      } else if (last) stream.close();
    },
    overflow(): void {
      const text = `fromWorker: ${stream.size()} values are waiting and the source does not pause. Return an iterable or a Millrace stream that can wait, or raise config.queueLimit.`;
      stream.error(Object.assign(new Error(text), { name: 'BackpressureError' }));
    },
    /** The end follows the teardown, because the pool lets the process exit once it has the end. */
    finish(outcome: End): void {
      if (stopping) return;
      void stream.stop().then((teardown) => {
        end = outcome.error ? outcome : teardown;
        stream.flush();
      });
    },
    stop(): Promise<End> {
      if (stopping) return stopping;
      // `stopping` is set before the teardown runs, since that may emit.
      let settle!: (teardown: End) => void;
      stopping = new Promise((resolve) => (settle = resolve));
      new Promise((resolve) => resolve(source?.stop())).then(
        () => runtime.afterOutput(() => settle({})),
        (error) => runtime.afterOutput(() => settle({ error: runtime.packError(runtime, error) })),
      );
      return stopping;
    },
    close(): void {
      over = true;
      newer = [];
      older = [];
      inbox.forget(id);
    },
  };

  runtime
    .loadExport(runtime, request)
    .then((work) => (stopping ? undefined : work(request.input)))
    .then((result) => stream.open(result))
    .catch((error) => stream.error(error));
  return stream;
}
