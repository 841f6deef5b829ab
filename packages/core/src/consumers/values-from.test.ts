import { describe, expect, it } from 'vitest';
import { latestValuesFrom, nextValuesFrom, Subject } from '../index';

/** A loop that has taken one value, and is busy while a and b arrive. */
async function busyLoop(valuesFrom) {
  const subject = new Subject();
  const iterator = valuesFrom(subject)[Symbol.asyncIterator]();
  const first = iterator.next();
  subject.next('first');
  expect((await first).value).toBe('first');
  subject.next('a');
  subject.next('b');
  return { subject, iterator };
}

describe('nextValuesFrom', () => {
  it('waits for a value that comes after the request', async () => {
    const { subject, iterator } = await busyLoop(nextValuesFrom);
    const next = iterator.next();
    subject.next('c');
    expect((await next).value).toBe('c');
  });

  it('keeps an error that came while the loop was busy', async () => {
    const { subject, iterator } = await busyLoop(nextValuesFrom);
    subject.error('e');
    await expect(iterator.next()).rejects.toBe('e');
  });
});

describe('latestValuesFrom', () => {
  it('gives the newest unseen value at once, and only once', async () => {
    const { subject, iterator } = await busyLoop(latestValuesFrom);
    expect((await iterator.next()).value).toBe('b');
    const next = iterator.next();
    subject.next('c');
    expect((await next).value).toBe('c');
  });

  it.each([
    ['complete', { done: true }],
    ['error', 'e'],
  ])('gives it before %s', async (method, end) => {
    const { subject, iterator } = await busyLoop(latestValuesFrom);
    subject[method]('e');
    expect((await iterator.next()).value).toBe('b');
    expect(await iterator.next().catch((error) => error)).toEqual(end);
  });
});

it.each([nextValuesFrom, latestValuesFrom])(
  '$name unsubscribes when the loop is left',
  async (valuesFrom) => {
    const { subject, iterator } = await busyLoop(valuesFrom);
    await iterator.return();
    expect(subject.observed).toBe(false);
  },
);
