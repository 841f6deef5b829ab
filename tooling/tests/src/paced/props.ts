import { Readable } from 'node:stream';
import type * as rxjs from 'rxjs';

import { sleep } from './clock';

export type Library = typeof rxjs;

/** What the props of one run share with the code that watches it. */
export interface Stage {
  readonly library: Library;
  /** The sources that were opened, each with a way to ask whether it still is. */
  readonly opened: { readonly name: string; isOpen(): boolean }[];
  /** Called as soon as the consumer has subscribed. */
  readonly afterStart: (() => void)[];
  hasEnded(): boolean;
}

interface Production {
  /** It takes 3 ms before each run of this many values. Without it, no time passes. */
  readonly burst?: number;
  /** It ends with an error. */
  readonly fails?: boolean;
}

const GAP = 3;

/** There is one error, so it never matters which of two comes first. It has no stack, which would be slow. */
const BOOM = 'boom';

const list = (length: number): number[] => Array.from({ length }, (_, index) => index);

function fail(): never {
  throw BOOM;
}

/** What programs may call, besides the library. Every source counts from 0. */
export function propsFor(stage: Stage): object {
  return { ...callbacks, ...sourcesFor(stage) };
}

const callbacks = {
  list,
  fail,
  save: (value: number) => sleep(2).then(() => value),
  saveUnevenly: (value: number) => sleep(Math.abs(value) % 5).then(() => value),
  sum: (total: number, value: number) => total + value,
  /** A fold that depends on every value, and on their order. */
  digest: (total: number, value: number) => (total * 31 + value + 1) % 1_000_003,
};

function sourcesFor(stage: Stage): object {
  /** Returns what closes it. */
  const open = (name: string): (() => void) => {
    let isOpen = true;
    stage.opened.push({ name, isOpen: () => isOpen });
    return () => void (isOpen = false);
  };
  const startsBurst = (index: number, { burst }: Production): boolean => !!burst && index % burst === 0;

  return {
    /** An array that its owner empties once `subscribe` has returned. */
    emptiedList(length: number) {
      const values = list(length);
      stage.afterStart.push(() => (values.length = 0));
      return values;
    },

    generator: (length: number, { fails }: Production = {}) => ({
      *[Symbol.iterator]() {
        const close = open('generator');
        try {
          for (let index = 0; index < length; index++) yield index;
          if (fails) fail();
        } finally {
          close();
        }
      },
    }),

    asyncGenerator: (length: number, production: Production = {}) => ({
      async *[Symbol.asyncIterator]() {
        const close = open('async generator');
        try {
          for (let index = 0; index < length; index++) {
            if (startsBurst(index, production)) await sleep(GAP);
            yield index;
          }
          if (production.fails) fail();
        } finally {
          close();
        }
      },
    }),

    /** It never fails: Node would discard what the stream has read ahead. */
    nodeStream(length: number, production: Production = {}) {
      let index = 0;
      const push = (): void => void stream.push(index < length ? index++ : null);
      const read = (): void => (startsBurst(index, production) ? void setTimeout(push, GAP) : push());
      const stream: Readable = new Readable({ objectMode: true, read });
      stage.opened.push({ name: 'Node stream', isOpen: () => !stream.destroyed });
      return stream;
    },

    webStream(length: number, production: Production = {}) {
      const close = open('web stream');
      let index = 0;
      const pull = async (controller: ReadableStreamDefaultController<number>): Promise<void> => {
        if (startsBurst(index, production)) await sleep(GAP);
        if (index < length) return controller.enqueue(index++);
        close();
        if (production.fails) fail();
        controller.close();
      };
      return new ReadableStream({ pull, cancel: close }, { highWaterMark: 0 });
    },

    /** It starts 3 ms from now, whether or not anybody listens. */
    subject(length: number, { burst = Infinity, fails }: Production = {}) {
      const subject = new stage.library.Subject<number>();
      let index = 0;
      const feed = (): void => {
        // Ending it now would hide a subscriber that was left behind.
        if (stage.hasEnded()) return;
        for (const end = Math.min(length, index + burst); index < end;) subject.next(index++);
        if (index < length) setTimeout(feed, GAP);
        else if (fails) subject.error(BOOM);
        else subject.complete();
      };
      setTimeout(feed, GAP);
      stage.opened.push({ name: 'subject', isOpen: () => subject.observed });
      return subject;
    },
  };
}
