import fc from 'fast-check';
import {
  BackpressureError,
  concatMap,
  defer,
  EMPTY,
  of,
  pipe,
  producer,
  range,
  Subject,
  take,
  throwError,
  timer,
} from 'millrace';
import { describe, expect, it } from 'vitest';
import { essence, forms, isLossless } from './forms';
import { sampling } from './sampling';
import { inVirtualTime, Trial, withQueueLimit } from './trial';

const failure = new Error('the source failed');
const thrown = new Error('the callback threw');

/** Long enough for any form to deliver what it has. */
const SETTLE = 3000;

const scripts = fc.record({
  /** Values that the source emits while it is being subscribed. */
  prefix: fc.nat(3),
  gaps: fc.array(fc.nat(5), { maxLength: 8 }),
  end: fc.constantFrom('complete', 'error', 'unsubscribe'),
  reactions: fc.array(
    fc.record({
      moment: fc.constantFrom('value', 'value', 'end', 'callback', 'subscription', 'teardown'),
      index: fc.oneof(fc.constant(0), fc.nat(4)),
      action: fc.constantFrom('next', 'next', 'error', 'complete', 'unsubscribe', 'pause', 'throw'),
    }),
    { maxLength: 5, size: 'max' },
  ),
  /** Which notifier or inner fails or completes instead of doing its job. */
  spoilt: fc.option(fc.record({ index: fc.nat(3), fails: fc.boolean(), after: fc.option(fc.nat(4)) }), {
    freq: 2,
  }),
});

/** Scripts that few random ones hit. Each lists what the user does at the first moment of a kind. */
const examples = [
  [
    ['value', 'next'],
    ['callback', 'next'],
  ],
  [
    ['callback', 'pause'],
    ['value', 'error'],
  ],
  [
    ['callback', 'unsubscribe'],
    ['callback', 'throw'],
  ],
].map((steps) => {
  const reactions = steps.map(([moment, action]) => ({ moment, index: 0, action }));
  return [{ prefix: 0, gaps: [0], end: 'complete', reactions, spoilt: null }];
});

/** Drives a hot source by a script, while the user pushes into it, pauses, leaves and throws at any moment. */
function play(form, { prefix, gaps, end, reactions, spoilt }, time) {
  const trial = new Trial();
  const subject = new Subject();
  let count = 0;
  const actions = {
    next: () => subject.next(count++),
    error: () => subject.error(failure),
    complete: () => subject.complete(),
    unsubscribe: () => trial.flow.unsubscribe(),
    pause: () => trial.pauseFor(4),
  };
  trial.react = (moment, index) => {
    for (const reaction of reactions) {
      if (reaction.moment !== moment || reaction.index !== index) continue;
      if (reaction.action !== 'throw') actions[reaction.action]();
      else if (moment === 'callback') throw thrown;
    }
  };
  let sides = 0;
  const side = (stream) => {
    if (sides++ !== spoilt?.index) return trial.side(stream);
    const ending = spoilt.fails ? throwError(() => failure) : EMPTY;
    return trial.side(spoilt.after === null ? ending : timer(spoilt.after).pipe(concatMap(() => ending)));
  };
  let subscriptions = 0;
  const source = producer((sink) => {
    subject.attach(sink);
    if (subscriptions++ === 0) for (let sent = 0; sent < prefix; sent++) actions.next();
  });
  trial.start({ make: () => form.make({ fn: trial.fn, side }) }, source);
  for (const gap of gaps) {
    time.advanceBy(gap);
    actions.next();
    expect(trial.lingering).toBe(0);
  }
  actions[end]();
  expect(trial.lingering).toBe(0);
  if (form.lasting) subject.complete();
  time.advanceBy(SETTLE);
  return trial;
}

/** How many frames are on the stack, counting up to 400. */
function stackDepth() {
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 400;
  const { stack } = new Error();
  Error.stackTraceLimit = stackTraceLimit;
  return stack.split('\n').length;
}

describe.each(forms)('$label', (form) => {
  it('keeps the rules of sinks, ends, and leaves nothing behind, whatever is fed back', () => {
    fc.assert(
      fc.property(scripts, (script) => {
        inVirtualTime((time) => {
          const trial = play(form, script, time);
          const { breaches, leaks, flow } = trial;
          expect(breaches.join()).toBe('');
          expect({ leaks, ended: flow.closed }).toEqual({ leaks: 0, ended: true });
        });
      }),
      { ...sampling(60, form.label), examples },
    );
  });

  if (isLossless(form) && !form.cancels) {
    it('treats a value that is fed back as it treats any other', () => {
      const run = (feeds) =>
        inVirtualTime((time) => {
          const trial = new Trial();
          const subject = new Subject();
          let count = 0;
          const push = () => count < 12 && subject.next(count++);
          trial.start(form, subject);
          time.advanceBy(0);
          if (feeds) trial.react = (moment, index) => moment === 'value' && index % 3 < 2 && push();
          for (; count < 12; time.advanceBy(2)) push();
          subject.complete();
          time.advanceBy(SETTLE);
          // A subject gives its later subscribers a value that is fed back before the one that caused it.
          return [essence({ ...form, unordered: 'yes' }, trial.values), trial.ending];
        });
      expect(run(true)).toEqual(run(false));
    });
  }

  if (/\.fn\(|project\(|closing\(/.test(String(form.make))) {
    it('turns what a callback throws into the error of the stream', () => {
      const outcomes = [
        range(0, 6).pipe(concatMap((n) => timer(4).pipe(concatMap(() => of(n))))),
        EMPTY,
        throwError(() => failure),
      ].flatMap((source) =>
        [0, 1, 2].flatMap((turn) =>
          inVirtualTime((time) => {
            const trial = new Trial();
            let threw = false;
            trial.react = (moment, index) => {
              if (moment !== 'callback' || index !== turn) return;
              threw = true;
              throw thrown;
            };
            trial.start(form, source);
            time.advanceBy(SETTLE);
            return threw ? [{ ending: trial.ending, breaches: trial.breaches, leaks: trial.leaks }] : [];
          }),
        ),
      );
      expect(outcomes).not.toEqual([]);
      expect(outcomes).toEqual(outcomes.map(() => ({ ending: { error: thrown }, breaches: [], leaks: 0 })));
    });
  }

  if (!form.lasting) {
    it('stops an endless synchronous source at take(3), or when the consumer leaves', () => {
      inVirtualTime((time) => {
        const trial = new Trial();
        let late = 0;
        function* endless() {
          for (let n = 0; late < 10; n++) {
            if (trial.flow.closed) late++;
            if (n === 1000) trial.flow.unsubscribe();
            yield n;
          }
        }
        trial.start({ make: (parts) => pipe(form.make(parts), take(3)) }, defer(endless));
        time.advanceBy(SETTLE);
        expect([trial.flow.closed, late, trial.leaks, trial.breaches]).toEqual([true, 0, 0, []]);
      });
    });
  }

  it.each(['flowing', 'pausing at each value', 'queued behind a pause'])(
    'keeps the stack flat: %s',
    (mode) => {
      inVirtualTime((time) => {
        const trial = new Trial();
        const subject = new Subject();
        const depths = [0];
        trial.react = (moment, index) => {
          if (index % 250 === 249) depths.push(stackDepth());
          if (moment === 'value' && mode === 'pausing at each value') trial.pauseFor(0);
        };
        if (mode === 'queued behind a pause') {
          trial.pauseFor(1);
          trial.start(form, subject);
          range(0, 500).subscribe(subject);
        } else {
          trial.start(form, range(0, 500));
        }
        time.advanceBy(SETTLE);
        expect([trial.flow.closed, trial.breaches]).toEqual([true, []]);
        expect(Math.max(...depths) - stackDepth()).toBeLessThan(250);
      });
    },
  );

  it(
    form.queue ? 'fails by name at the queue limit' : 'has no queue for a source that cannot wait to fill',
    () => {
      const trial = withQueueLimit(200, () =>
        inVirtualTime((time) => {
          const trial = new Trial();
          const subject = new Subject();
          trial.pauseFor(1500);
          trial.start(form, subject);
          for (let n = 0; n < 1200; n++, time.advanceBy(1)) subject.next(n);
          subject.complete();
          time.advanceBy(SETTLE);
          return trial;
        }),
      );
      expect([trial.flow.closed, trial.leaks, trial.breaches]).toEqual([true, 0, []]);
      const error = trial.ending.error;
      if (form.queue) {
        expect(error).toBeInstanceOf(BackpressureError);
        expect(error.message).toMatch(
          new RegExp(`^${form.queue === true ? form.name : form.queue}: .*config.queueLimit`),
        );
      } else {
        expect(String(error)).not.toContain('queueLimit');
        expect(trial.values.length - trial.unwanted).toBeLessThan(200);
      }
    },
  );
});
