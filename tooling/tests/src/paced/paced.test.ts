// PACED_SEED=7 PACED_CASES=100000 runs other and more cases, and reports the share that each excuse touched.
// PACED_FAILURES=20 goes on until it has that many distinct failures.
// PACED_PROGRAM='consume.forAwait(…)' runs one program, and excuses nothing.

import { readFileSync } from 'node:fs';
import * as millrace from 'millrace';
import * as rxjs from 'rxjs';
import { describe, expect, it } from 'vitest';

import { compare } from './compare';
import { excuses } from './excuses';
import { ARRAY, compose } from './facts';
import { search } from './search';

const { PACED_SEED = '1', PACED_CASES, PACED_FAILURES = '1', PACED_PROGRAM } = process.env;
const limits = {
  seed: Number(PACED_SEED),
  cases: Number(PACED_CASES ?? 1000),
  failures: Number(PACED_FAILURES),
};
const timeout = 60_000 * limits.failures + limits.cases * 20;

// A copy, since each read of a module's export calls a getter.
const library = { ...millrace };

const exactly = (program) => ({ program, oracle: program, facts: ARRAY, forms: [] });

it.runIf(PACED_PROGRAM)('runs the given program as RxJS does', async () => {
  expect((await compare(exactly(PACED_PROGRAM), library)).fault).toBeUndefined();
});

it.skipIf(PACED_PROGRAM)(
  'gives random pipelines the results of RxJS, however they are paused',
  { timeout },
  async () => {
    const { failures, tally } = await search((subject) => compare(subject, library), limits);
    if (PACED_CASES) process.stdout.write(`${JSON.stringify(tally)}\n`);
    if (failures.length > 0) expect.fail(failures.join('\n\n'));
    expect(tally.exact).toBeGreaterThan(tally.cases / 2);
  },
);

it('excuses only what the manual shows', () => {
  const manual = readFileSync(new URL('../../../../docs/backpressure.md', import.meta.url), 'utf8');
  const headings = manual.match(/(?<=^#+ ).*/gm).map((heading) => heading.replaceAll('`', ''));
  expect(Object.values(excuses).filter((heading) => !headings.includes(heading))).toEqual([]);
});

describe('the check', () => {
  it('passes RxJS itself, read through a queue', { timeout }, async () => {
    const check = async (subject) => {
      // That consumer's windows are Millrace's.
      const program = subject.program.replace('forAwaitWindows', 'forAwait');
      const verdict = await compare({ ...subject, program }, rxjs);
      // RxJS releases a web stream without cancelling it.
      return verdict.fault?.detail === 'web stream' ? { ...verdict, fault: undefined } : verdict;
    };
    const { failures } = await search(check, { ...limits, cases: Math.ceil(limits.cases / 10) });
    if (failures.length > 0) expect.fail(failures.join('\n\n'));
  });

  const { concatWith, defer, delay, endWith, filter, map, mergeMap, NEVER, Observable, of, skipLast, tap } =
    rxjs;
  const deaf = (source) => new Observable((subscriber) => void source.subscribe((x) => subscriber.next(x)));
  const faultWith = async (broken, subject) => (await compare(subject, { ...rxjs, identity: broken })).fault;

  it.each([
    ['hang', concatWith(NEVER)],
    ['hang', concatWith(rxjs.interval(1).pipe(rxjs.ignoreElements()))],
    ['lost', filter((x) => x !== 129)],
    ['extra', endWith(299)],
    ['order', map((x) => x ^ 1)],
    ['ending', concatWith(rxjs.throwError(() => 'other'))],
    ['unhandled', tap({ complete: () => void Promise.reject(new Error('stray')) })],
    ['unhandled', tap({ complete: () => rxjs.throwError(() => 'stray').subscribe() })],
    [undefined, delay(1000)],
  ])('finds the fault of a broken operator: %s', async (kind, broken) => {
    const subject = exactly("consume.forEach(range(0, 300).pipe(identity), { pace: 'slow' })");
    expect((await faultWith(broken, subject))?.kind).toBe(kind);
  });

  it.each([
    ['subject', 'subject(300, { burst: 1 })'],
    ['async generator, timer', 'from(asyncGenerator(300, { burst: 1 }))'],
    ['Node stream, timer', 'from(nodeStream(300, { burst: 1 }))'],
    ['web stream, timer', 'from(webStream(300, { burst: 1 }))'],
    ['timer', 'timer(0, 5)'],
  ])('finds what is left open: %s', async (detail, source) => {
    const subject = exactly(`consume.subscribe(${source}.pipe(identity, take(2)))`);
    expect(await faultWith(deaf, subject)).toEqual({ kind: 'unclosed', detail });
  });

  it('finds a generator that is left open', async () => {
    const subject = exactly('consume.subscribe(from(generator(300)).pipe(take(1)))');
    const from = (iterable) => defer(() => of(iterable[Symbol.iterator]().next().value));
    expect((await compare(subject, { ...rxjs, from })).fault).toEqual({
      kind: 'unclosed',
      detail: 'generator',
    });
  });

  it.each([
    ['a shorter beginning before an error', true, skipLast(1), undefined],
    ['a gap before an error', true, filter((x) => x !== 1), 'order'],
    ['a repeat before an error', true, mergeMap((x) => [x, x]), 'extra'],
    ['a shorter beginning when no error comes', false, skipLast(1), 'lost'],
  ])('excuses no more than it must: %s', async (_, fails, broken, kind) => {
    const source = { code: `from(generator(5, { fails: ${fails} }))`, gives: { fails: true } };
    const subject = compose(source, [{ code: 'identity', holds: true }], 'consume.subscribe(STREAM)');
    expect((await faultWith(broken, subject))?.kind).toBe(kind);
  });
});
