// Debugging changes no result: the programs of the differential test and the forms of the contract do the same
// with it as without. DEVTOOLS_CASES=20000 runs more programs.
import fc from 'fast-check';
import * as m from 'millrace';
import { describe, expect, it } from 'vitest';
import { fuseAfter } from '../../../../packages/jit/src/runs';
import { forms } from '../contract/forms';
import { inVirtualTime, Trial } from '../contract/trial';
import { compare } from '../differential/compare';
import { dropInTable } from '../differential/drop-in-table';
import { programsOf } from '../differential/programs';
import { dropIn, fused, plain, run } from '../differential/run';
import * as table from '../differential/table';
import { debugThisTest } from './debugging.js';

const numRuns = Number(process.env.DEVTOOLS_CASES ?? 200);

function debugged(work) {
  const stop = m.startDebugging();
  try {
    return work();
  } finally {
    stop();
  }
}

it('runs random pipelines as RxJS does, fused or not', { timeout: 60_000 + numRuns * 50 }, () => {
  const property = fc.property(programsOf(table), (program) => {
    const { engine, actual, expected } = debugged(() => compare(program));
    expect(actual, engine).toEqual(expected);
    // No rule excuses a difference here.
    expect(debugged(() => run(program, fused))).toEqual(run(program, plain));
  });
  fc.assert(property, { seed: 17, numRuns, unbiased: true, includeErrorInReport: true });
});

it('runs random pipelines on the drop-in as without it', { timeout: 60_000 + numRuns * 50 }, () => {
  const property = fc.property(programsOf(dropInTable), (program) => {
    expect(debugged(() => run(program, dropIn))).toEqual(run(program, dropIn));
  });
  fc.assert(property, { seed: 17, numRuns, unbiased: true, includeErrorInReport: true });
});

describe.each(forms)('$label', (form) => {
  /** A consumer that pauses now and then, and may leave early, on a source that fills the queues. */
  const play = (make, ending) =>
    inVirtualTime((time) => {
      const trial = new Trial();
      const moments = [];
      trial.react = (moment, index) => {
        moments.push(`${time.now()} ${moment}`);
        if (moment === 'value' && index % 50 === 1) trial.pauseFor(5);
        if (moment === 'value' && index === 20 && !ending) trial.flow.unsubscribe();
      };
      trial.start({ make }, m.concat(m.range(0, 140), ending ?? m.EMPTY));
      m.timer(2000).subscribe(() => trial.flow.unsubscribe());
      time.flush();
      const { values, breaches, unwanted, leaks } = trial;
      return { values, ending: trial.ending, breaches, unwanted, leaks, moments };
    });

  it('keeps its contract, fused or not, and leaves no subscription behind', () => {
    for (const ending of [m.EMPTY, m.throwError(() => 'failure'), undefined]) {
      const expected = play(form.make, ending);
      for (const make of [form.make, (parts) => fuseAfter(0, [form.make(parts)])]) {
        const [actual, left] = debugged(() => [play(make, ending), m.snapshot().subscriptions]);
        expect(actual).toEqual(expected);
        if (!form.lasting) expect(left).toEqual([]);
      }
    }
  });

  // `flatMap` is `mergeMap`, and the stages of `fuse` are its operators.
  it.skipIf(/^(flatMap|fuse)$/.test(form.name))('is a stage under its own name, with its line', () => {
    debugThisTest();
    const sites = new Set();
    const visit = ({ stages }) => {
      for (const { name, site, inners } of stages) {
        if (name === form.name) sites.add(site?.replace(/.*\/|:\d+:\d+$/g, ''));
        inners.forEach(visit);
      }
    };
    inVirtualTime((time) => {
      const trial = new Trial();
      trial.react = () => m.snapshot().subscriptions.forEach(visit);
      trial.start(form, m.NEVER).react();
      trial.flow.unsubscribe();
      time.flush();
    });
    expect([...sites]).toEqual(['forms.ts']);
  });
});

it('keeps the stack flat when a stream falls back on itself for ever', () => {
  debugThisTest();
  const values = [];
  inVirtualTime((time) => {
    const attempt = (n) =>
      m.timer(1).pipe(
        m.map(() => {
          if (n < 10_000) throw new Error('again');
          return m.snapshot().subscriptions[0].stages.length;
        }),
        m.catchError(() => attempt(n + 1)),
      );
    attempt(0).subscribe((depth) => values.push(depth));
    time.flush();
  });
  expect(values).toHaveLength(1);
  expect(values[0]).toBeLessThan(25);
});

it('leaves what shows of a stream as it was', () => {
  const build = () =>
    [new m.Subject(), m.of(1).pipe(m.withBackpressure({ strategy: 'drop' }))].map(Object.keys);
  expect(debugged(build)).toEqual(build());
});
