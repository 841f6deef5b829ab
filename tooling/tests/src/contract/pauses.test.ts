import fc from 'fast-check';
import {
  asyncScheduler,
  create,
  interval,
  mergeMap,
  take,
  countingSource,
  defer,
  from,
  map,
  mergeAll,
  pipe,
  producer,
  range,
  Subject,
  tap,
  TestScheduler,
  withBackpressure,
} from 'millrace';
import { describe, expect, it } from 'vitest';
import { essence, forms, isLossless } from './forms';
import { sampling } from './sampling';
import { inVirtualTime, Trial } from './trial';

/** Enough to fill any queue, drain it to half, and fill it again. */
const LENGTH = 400;
/** The most that a form may read ahead: a queue of inputs, one of results, and a few in between. */
const HELD = 270;

const upTo = (length) => [...Array(length).keys()];

/** Sources that can wait. */
const sources = {
  range: (length) => range(0, length),
  array: (length) => from(upTo(length)),
  iterable: (length) => countingSource(length),
  /** Bursts of three, a millisecond apart. */
  asynchronous: (length) =>
    producer((sink) => {
      const { flow } = sink;
      const send = (n) => {
        if (n === length) return sink.complete();
        flow.whenResumed(() => {
          sink.next(n);
          if (!flow.closed) flow.add(asyncScheduler.schedule(() => send(n + 1), n % 3 === 2 ? 1 : 0));
        });
      };
      flow.add(asyncScheduler.schedule(() => send(0)));
    }),
};

/** The same bursts from a source that cannot wait. */
const heedless = interval(1).pipe(
  take(80),
  mergeMap((n) =>
    create((observer) => {
      for (let step = 0; step < 3; step++) observer.next(n * 3 + step);
      observer.complete();
    }),
  ),
);

const consumers = fc.record({
  /** How long it is paused before it has had anything. */
  atFirst: fc.option(fc.constantFrom(0, 4, 100), { freq: 2 }),
  /** How long it pauses after each value, in a cycle. */
  afterValues: fc.array(fc.option(fc.nat(4), { freq: 2 }), { maxLength: 5 }),
  /** Pauses that start at a time of their own. The long ones let every queue fill. */
  byClock: fc.array(fc.record({ at: fc.oneof(fc.nat(3), fc.nat(120)), length: fc.constantFrom(1, 5, 100) }), {
    maxLength: 3,
  }),
});
const steady = { atFirst: null, afterValues: [], byClock: [] };
const kinds = fc.constantFrom(...Object.keys(sources));

/** Runs until the stream ends, or has been stuck for far longer than any pause or timer. */
function runToEnd(time, flow, progress) {
  for (let before = -1; !flow.closed && before < progress(); time.advanceBy(5000)) before = progress();
  const hung = !flow.closed;
  flow.unsubscribe();
  time.advanceBy(5000);
  expect(hung, 'it hangs').toBe(false);
}

function run(form, source, { atFirst, afterValues, byClock }) {
  return inVirtualTime((time) => {
    const trial = new Trial();
    /** For each value taken from the source, how many the consumer had by then. */
    const pulls = [];
    let sourcePaused = false;
    trial.react = (moment, index) => {
      const pause = moment === 'value' ? afterValues[index % afterValues.length] : null;
      if (pause != null) trial.pauseFor(pause);
    };
    if (atFirst !== null) trial.pauseFor(atFirst);
    for (const { at, length } of byClock)
      trial.flow.add(asyncScheduler.schedule(() => trial.pauseFor(length), at));
    const watched = producer((sink) => {
      sink.flow.whenPaused(() => (sourcePaused = true));
      source.pipe(tap(() => pulls.push(trial.values.length))).attach(sink);
    });
    trial.start(form, watched);
    runToEnd(time, trial.flow, () => pulls.length + trial.values.length);
    expect([trial.breaches, trial.leaks]).toEqual([[], 0]);
    // Each result is taken to account for an equal share of the source.
    const share = pulls.length / Math.max(1, trial.values.length);
    const lead = pulls.reduce((most, had, index) => Math.max(most, index - (had + 1) * share), 0);
    return { ...trial, lead, sourcePaused, outcome: [essence(form, trial.values).join(' '), trial.ending] };
  });
}

/** The same stream into a buffer of one, whose subscriber takes a while over each value. */
function runIntoValve(form, source) {
  return inVirtualTime((time) => {
    const values = [];
    let ending;
    const stream = source.pipe(
      form.make(new Trial()),
      withBackpressure({ strategy: 'buffer', bufferSize: 1 }),
    );
    const subscription = stream.subscribe({
      next: (value) => ({
        then: (resolve) => asyncScheduler.schedule(() => resolve(), values.push(value) % 3),
      }),
      error: (error) => (ending = { error }),
      complete: () => (ending = 'complete'),
    });
    runToEnd(time, subscription, () => values.length);
    return { dropped: stream.getStats().dropped, outcome: [essence(form, values).join(' '), ending] };
  });
}

describe.each(forms)('$label', (form) => {
  const expected = {};
  const unpaused = (kind) => (expected[kind] ??= run(form, sources[kind](LENGTH), steady).outcome);

  it('keeps its promises to a consumer that pauses at random', () => {
    const examples = [
      ['range', { atFirst: 100, afterValues: [1], byClock: [] }],
      [
        'asynchronous',
        {
          atFirst: null,
          afterValues: [],
          byClock: [
            { at: 0, length: 5 },
            { at: 20, length: 100 },
          ],
        },
      ],
    ];
    fc.assert(
      fc.property(kinds, consumers, (kind, consumer) => {
        const result = run(form, sources[kind](LENGTH), consumer);
        if (form.lossy) return void expect(result.sourcePaused, 'it paused its source').toBe(false);
        if (!form.pushy) expect(result.unwanted, 'values sent during a pause').toBe(0);
        if (form.timed) return;
        expect(result.outcome).toEqual(unpaused(kind));
        if (!form.eager) expect(result.lead, 'values held').toBeLessThan(HELD);
      }),
      { ...sampling(5, form.label), examples, endOnFailure: true },
    );
  });

  if (!form.lossy && !form.pushy) {
    it.each(['range', 'asynchronous'])(
      'loses nothing in a buffer of one, from a source that is %s',
      (kind) => {
        const { dropped, outcome } = runIntoValve(form, sources[kind](LENGTH));
        expect(dropped).toBe(0);
        if (!form.timed) expect(outcome).toEqual(unpaused(kind));
      },
    );
  }

  if (isLossless(form)) {
    it('loses nothing of a source that cannot wait, to a consumer that pauses at random', () => {
      const { outcome } = run(form, heedless, steady);
      fc.assert(
        fc.property(
          consumers,
          (consumer) => void expect(run(form, heedless, consumer).outcome).toEqual(outcome),
        ),
        sampling(3, form.label),
      );
    });

    it('loses nothing of a hot source under for await', async () => {
      const feed = (subject) => asyncScheduler.schedule(() => range(0, 200).subscribe(subject), 1);
      const plain = inVirtualTime((time) => {
        const subject = new Subject();
        const trial = new Trial().start(form, subject);
        feed(subject);
        time.advanceBy(5000);
        return trial;
      });
      const values = [];
      await new TestScheduler().runAsync(async ({ sleep }) => {
        const subject = new Subject();
        feed(subject);
        for await (const value of subject.pipe(form.make(new Trial()))) {
          if (values.push(value) % 50 === 1) await sleep(7);
        }
      });
      expect(essence(form, values)).toEqual(essence(form, plain.values));
    });
  }

  if (isLossless(form) && !form.pushy) {
    it('carries an async generator to an async subscriber', async () => {
      async function* numbers() {
        yield* upTo(LENGTH);
      }
      const values = [];
      await new TestScheduler().runAsync(({ sleep }) => {
        const stream = defer(numbers).pipe(
          form.make(new Trial()),
          withBackpressure({ strategy: 'buffer', bufferSize: 1 }),
        );
        return new Promise((complete, error) =>
          stream.subscribe({
            next: async (value) => values.push(value) % 200 === 1 && sleep(7),
            error,
            complete,
          }),
        );
      });
      expect(essence(form, values).join(' ')).toEqual(unpaused('range')[0]);
    });
  }
});

describe('a chain of two or three', () => {
  /** Makes numbers of any values, for the next form. */
  const digest = (value) =>
    typeof value === 'number'
      ? value
      : [...(JSON.stringify(value) ?? '')].reduce(
          (hash, letter) => (hash * 31 + letter.charCodeAt(0)) % 199,
          0,
        );
  const join = (chain) => ({
    make: (parts) =>
      pipe(
        ...chain.flatMap((form) => [form.make(parts), ...(form.batched ? [mergeAll()] : []), map(digest)]),
      ),
    unordered: chain.at(-1).unordered,
  });
  const chainsOf = (choices) =>
    fc.array(fc.constantFrom(...choices.map(({ label }) => label)), { minLength: 2, maxLength: 3 });
  const find = (labels) => labels.map((wanted) => forms.find(({ label }) => label === wanted));
  const exact = forms.filter((form) => isLossless(form) && !form.unordered && !form.pushy);

  it('never hangs', () => {
    fc.assert(
      fc.property(chainsOf(forms), kinds, consumers, (labels, kind, consumer) => {
        expect(run(join(find(labels)), sources[kind](LENGTH), consumer).ending).toBeDefined();
      }),
      sampling(200),
    );
  });

  it('gives the same values with pauses as without, if each link is lossless and keeps the order', () => {
    fc.assert(
      fc.property(chainsOf(exact), kinds, consumers, (labels, kind, consumer) => {
        const chain = join(find(labels));
        const source = sources[kind](LENGTH);
        const { outcome } = run(chain, source, steady);
        expect(run(chain, source, consumer)).toMatchObject({ outcome, unwanted: 0 });
        expect(runIntoValve(chain, source)).toEqual({ outcome, dropped: 0 });
      }),
      sampling(120),
    );
  });

  it('stops reading an endless source when its consumer stays paused', () => {
    const bounded = exact.filter(({ eager }) => !eager);
    fc.assert(
      fc.property(chainsOf(bounded), fc.nat(200), (labels, wanted) => {
        // A chain that emits little never fills its queues, so it may read on without holding anything.
        const [some, more] = [500, 1000].map(
          (length) => run(join(find(labels)), range(0, length), steady).values.length,
        );
        fc.pre(more - some > 50);
        inVirtualTime((time) => {
          const trial = new Trial();
          const source = countingSource(20_000);
          trial.react = (moment, index) => moment === 'value' && index === wanted && trial.flow.pause();
          trial.start(join(find(labels)), source);
          time.advanceBy(3000);
          const { pulled } = source;
          time.advanceBy(3000);
          expect(source.pulled).toBe(pulled);
          expect(pulled).toBeLessThan(20_000);
          trial.flow.unsubscribe();
        });
      }),
      sampling(30),
    );
  });
});
