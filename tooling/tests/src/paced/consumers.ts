import { Writable } from 'node:stream';
import { from, type ObservableInput, pipeTo, windowCount } from 'millrace';
import type * as rxjs from 'rxjs';

import { sleep } from './clock';

/** What a consumer rejects with when it has had enough. */
export const LEFT = 'left';

/** How long a consumer takes over the value at an index. */
const paces = {
  quick: () => Promise.resolve(),
  slow: () => sleep(3),
  /** Now and then it takes longer than any race or time limit in a program. */
  stalling: (index: number) => (index < 3 || index % 100 === 0 ? sleep(60) : Promise.resolve()),
};

interface Habits {
  readonly pace?: keyof typeof paces;
  /** It leaves once it has this many values. */
  readonly limit?: number;
  /** Of a window, or of a destination's buffer. */
  readonly size?: number;
}

/** Appends to `values` what it is given, and settles as the stream ends. */
type Consumer = (
  stream: ObservableInput<number>,
  values: number[],
  habits: Required<Habits>,
) => Promise<void>;

const consumers = {
  subscribe: (stream, values) =>
    new Promise((complete, error) => {
      (stream as unknown as rxjs.Observable<number>).subscribe({
        next: (value) => values.push(value),
        error,
        complete,
      });
    }),

  async forAwait(stream, values, { pace, limit }) {
    for await (const value of from(stream)) {
      if (values.push(value) === limit) break;
      await paces[pace](values.length - 1);
    }
    if (values.length === limit) throw LEFT;
  },

  async forAwaitWindows(stream, values, habits) {
    for await (const window of from(stream).pipe(windowCount(habits.size))) {
      await consumers.forAwait(window, values, habits);
    }
  },

  forEach: (stream, values, { pace, limit }) =>
    from(stream).forEach(async (value) => {
      if (values.push(value) === limit) throw LEFT;
      await paces[pace](values.length - 1);
    }),

  pipeToNode(stream, values, { pace, size }) {
    let written = 0;
    const destination = new Writable({
      objectMode: true,
      highWaterMark: size,
      write: (_value, _encoding, done) => void paces[pace](written++).then(() => done()),
    });
    // A value counts once it is handed over, since an error destroys the stream with what it has buffered.
    const write = destination.write.bind(destination) as (...args: unknown[]) => boolean;
    destination.write = (value: number, ...rest: unknown[]) => {
      values.push(value);
      return write(value, ...rest);
    };
    return from(stream).pipe(pipeTo(destination));
  },

  pipeToWeb(stream, values, { pace, size }) {
    const write = (value: number): Promise<void> => paces[pace](values.push(value) - 1);
    return from(stream).pipe(pipeTo(new WritableStream({ write }, { highWaterMark: size })));
  },
} satisfies Record<string, Consumer> as Record<string, Consumer>;

/** The `consume` of a program. If `plain`, each of its methods is a plain subscriber. */
export function consumersInto(values: number[], plain: boolean): object {
  const bind = (consumer: Consumer) => (stream: ObservableInput<number>, habits?: Habits) =>
    consumer(stream, values, { pace: 'quick', limit: Infinity, size: 1, ...habits });
  return Object.fromEntries(
    Object.entries(consumers).map(([name, consumer]) => [name, bind(plain ? consumers.subscribe : consumer)]),
  );
}
