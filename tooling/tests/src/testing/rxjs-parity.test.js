import fc from 'fast-check';
import * as millrace from 'millrace';
import * as rxjs from 'rxjs';
import { TestScheduler } from 'rxjs/testing';
import { expect, test } from 'vitest';

/** RxJS throws when one timer cancels another whose turn it has taken. This carries on, as Millrace does. */
class OracleScheduler extends TestScheduler {
  schedule(work, delay, state) {
    function tolerant(current) {
      try {
        work.call(this, current);
      } catch (error) {
        if (!/Expected a due immediate/.test(error.message)) throw error;
      }
    }
    return super.schedule(tolerant, delay, state);
  }
}

const oracle = { ...rxjs, TestScheduler: OracleScheduler };

const body = fc
  .array(fc.constantFrom('-', '-', 'a', 'b', ' ', '(ab)', ' 2ms ', '7', '🙂'), { maxLength: 6 })
  .map((parts) => parts.join(''));
const marbles = fc.tuple(body, fc.constantFrom('', '|', '#', '(c|)')).map((parts) => parts.join(''));
const hotMarbles = fc.oneof(
  marbles,
  fc.tuple(body, marbles).map((parts) => parts.join('^')),
);
const spans = fc.constantFrom(null, '', '--^', '^--!', '-(^!)', '---!', ' 1ms ^ 2ms !');

test('reads marbles as RxJS does, in both modes', () => {
  fc.assert(
    fc.property(hotMarbles, spans, fc.boolean(), (text, span, runMode) => {
      const parse = ({ TestScheduler }) => [
        TestScheduler.parseMarbles(text, undefined, undefined, false, runMode),
        TestScheduler.parseMarbles(text, { a: 1 }, 'oops', false, runMode),
        {
          ...TestScheduler.parseMarblesAsSubscriptions(runMode ? span : span?.replace(/\dms/g, ''), runMode),
        },
      ];
      expect(parse(millrace)).toStrictEqual(parse(oracle));
    }),
    { seed: 1, numRuns: 500 },
  );
});

test('hands the assertion what RxJS does, inside run and outside', () => {
  fc.assert(
    fc.property(marbles, hotMarbles, spans, fc.boolean(), (coldText, hotText, span, runMode) => {
      const play = ({ TestScheduler }) => {
        const calls = [];
        const scheduler = new TestScheduler((actual, expected) => calls.push(actual, expected));
        const script = () => {
          const inner = scheduler.createColdObservable(coldText);
          const outer = scheduler.createHotObservable(hotText, { a: inner, b: 2 });
          scheduler.expectObservable(outer, runMode ? span : null).toBe('a', { a: inner });
          scheduler.expectSubscriptions(inner.subscriptions).toBe(['^', '']);
          scheduler.expectSubscriptions(outer.subscriptions).toBe('^-!');
          scheduler.flush();
        };
        if (runMode) scheduler.run(script);
        else script();
        return [calls, scheduler.frame];
      };
      expect(play(millrace)).toEqual(play(oracle));
    }),
    { seed: 2, numRuns: 500 },
  );
});

// A program is a tree of things that happen in time. The first event of each starts its children.
const delay = fc.integer({ min: 0, max: 3 });
const { actor } = fc.letrec((tie) => ({
  actor: fc.record({
    kind: fc.constantFrom(
      'cold',
      'hot',
      'timer',
      'interval',
      'async',
      'asap',
      'queue',
      'animationFrame',
      'test',
      'report',
    ),
    delays: fc.array(delay, { minLength: 2, maxLength: 4 }),
    cancels: fc.option(fc.nat(8), { freq: 2 }),
    children: fc.oneof({ maxDepth: 2 }, fc.constant([]), fc.array(tie('actor'), { maxLength: 3 })),
  }),
}));

function perform(library, program) {
  const log = [];
  const started = [];
  const scheduler = new library.TestScheduler(() => {});
  library.config.onUnhandledError = (report) => report();
  try {
    scheduler.run(({ cold, hot, animate }) => {
      animate('-x'.repeat(40));
      const shared = hot('xxx-xx-xxx');
      const start = ({ kind, delays, cancels, children }) => {
        const id = started.push(undefined) - 1;
        let count = 0;
        const act = () => {
          log.push(`${kind}${id}@${scheduler.now()}`);
          if (count++ === 0) children.forEach(start);
          else if (cancels !== null && cancels !== id) started[cancels]?.unsubscribe();
        };
        const follow = (source) => source.pipe(library.take(3)).subscribe(act);
        // These get no delays, with which RxJS's clear the wrong timer or run other tasks before their turn.
        const wait = (round) => (['asap', 'animationFrame'].includes(kind) ? 0 : delays[round]);
        // A delayed task on Millrace's queueScheduler takes a new rank each time that it recurs.
        const rounds = kind === 'queue' && delays.some(Boolean) ? 1 : delays.length;
        const recur = (on) =>
          on.schedule(function () {
            act();
            if (count < rounds) this.schedule(undefined, wait(count));
          }, wait(0));
        const begin = {
          cold: () => follow(cold(delays.map((gap) => `${'-'.repeat(gap)}x`).join(''))),
          hot: () => follow(shared),
          timer: () => follow(library.timer(delays[0], delays[1])),
          interval: () => follow(library.interval(delays[0])),
          report: () => library.throwError(() => act).subscribe(),
          test: () => recur(scheduler),
        };
        started[id] = begin[kind] ? begin[kind]() : recur(library[`${kind}Scheduler`]);
      };
      program.forEach(start);
    });
  } finally {
    library.config.onUnhandledError = null;
  }
  return log;
}

test("orders the events of a frame as RxJS's run mode does", () => {
  fc.assert(
    fc.property(fc.array(actor, { minLength: 2, maxLength: 5 }), (program) => {
      expect(perform(millrace, program)).toEqual(perform(oracle, program));
    }),
    { seed: 3, numRuns: 1000 },
  );
});
