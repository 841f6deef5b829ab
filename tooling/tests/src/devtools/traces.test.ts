import * as m from 'millrace';
import { beforeEach, expect, it } from 'vitest';
import { briefly, debugThisTest, linesOf } from './debugging.js';

const at = linesOf(import.meta.url);
const linesOfTrace = (error) =>
  briefly(m.traceOf(error))
    .split('\n')
    .map((line) => line.trim());
const namesIn = (error) => linesOfTrace(error).map((line) => /^(?:Raised in|through) (\S+)/.exec(line)[1]);
const errorOf = (stream) => m.lastValueFrom(stream).then(() => expect.unreachable(), m.identity);
const fail = (error) => () => {
  throw error;
};

beforeEach(() => void debugThisTest());

it('names each stage and its line, from the one that raised the error', async () => {
  const thrown = new Error('bad row');
  const { stack } = thrown;
  const rows = m.range(1, 3).pipe(
    m.filter(Boolean),
    m.map(fail(thrown)), // @map
    m.label('parse'),
    m.concatMap(async (n) => n), // @concatMap
  );
  const error = await rows.forEach(m.noop).catch(m.identity); // @forEach
  expect(linesOfTrace(error)).toEqual([
    `Raised in map "parse" at ${at('map')}`,
    `through concatMap at ${at('concatMap')}`,
    `through forEach at ${at('forEach')}`,
  ]);
  expect(error).toBe(thrown);
  expect([error.message, error.stack]).toEqual(['bad row', stack]);
});

it('finds the line of a TimeoutError in an inner', async () => {
  const ask = () => m.NEVER.pipe(m.timeout(1)); // @timeout
  const error = await errorOf(m.of(1).pipe(m.switchMap(ask)));
  expect(linesOfTrace(error)[0]).toBe(`Raised in timeout at ${at('timeout')}`);
  expect(namesIn(error)).toEqual(['timeout', 'switchMap', 'lastValueFrom']);
});

it('finds the line of an EmptyError, from an operator or from a consumer', async () => {
  const ofOperator = await errorOf(m.EMPTY.pipe(m.first())); // @first
  expect(linesOfTrace(ofOperator)[0]).toBe(`Raised in first at ${at('first')}`);
  const ofConsumer = await m.firstValueFrom(m.timer(1).pipe(m.skip(1))).catch(m.identity); // @consumer
  expect(linesOfTrace(ofConsumer)).toEqual([`Raised in firstValueFrom at ${at('consumer')}`]);
});

it('tells the operators in fuse apart', async () => {
  const steps = m.fuse(m.map(m.identity), m.filter(fail(new Error())), m.map(m.identity));
  expect(namesIn(await errorOf(m.range(0, 5).pipe(steps)))).toEqual(['filter', 'map', 'lastValueFrom']);
});

it('follows an error through share, a hand-written operator and an awaited pipeline', async () => {
  const handWritten = (source) => new m.Observable((out) => source.subscribe({ error: (e) => out.error(e) }));
  const inner = m.timer(1).pipe(m.tap(fail(new Error())), m.share(), handWritten);
  const error = await errorOf(m.of(1).pipe(m.mergeMap(async () => await m.firstValueFrom(inner))));
  expect(namesIn(error).join(' ')).toBe(
    'tap share subscribe Observable firstValueFrom promise mergeMap lastValueFrom',
  );
});

it('starts afresh when an error is replaced, or the same one is raised again', async () => {
  const constant = new Error('offline');
  const source = m.throwError(() => constant);
  expect(namesIn(await errorOf(source.pipe(m.retry(50))))).toEqual(['throwError', 'retry', 'lastValueFrom']);
  expect(namesIn(await errorOf(m.of(1).pipe(m.tap(fail(constant)))))).toEqual(['tap', 'lastValueFrom']);
  const replaced = await errorOf(source.pipe(m.catchError(fail(new Error('other')))));
  expect(namesIn(replaced)).toEqual(['catchError', 'lastValueFrom']);
  expect(namesIn(constant)).toEqual(['throwError']);
});

it("names the user's own operator by its function", async () => {
  class RefusingSink extends m.ForwardingSink {
    next() {
      this.fail(new Error('refused'));
    }
  }
  function refuse() {
    return m.operator((downstream) => new RefusingSink(downstream));
  }
  const error = await errorOf(m.of(1).pipe(refuse())); // @refuse
  expect(linesOfTrace(error)[0]).toBe(`Raised in refuse at ${at('refuse')}`);
});

it('knows the latest error that is no object, and nothing of one that it has not seen', async () => {
  await errorOf(m.throwError(() => 'gone'));
  expect(namesIn('gone')).toEqual(['throwError', 'lastValueFrom']);
  expect([new Error(), 'other', undefined].map((error) => m.traceOf(error))).toEqual(['', '', '']);
});
