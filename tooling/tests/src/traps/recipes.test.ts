import * as m from 'millrace';
import { expect, it } from 'vitest';

const play = (make) =>
  new m.TestScheduler().run(({ flush }) => {
    const recording = m.record(make());
    flush();
    return recording;
  });

it('takeLast and toArray give the last values as one array', () => {
  expect(play(() => m.range(1, 5).pipe(m.takeLast(2), m.toArray())).values).toEqual([[4, 5]]);
});

it('lastValueFrom with single() gives the only value, or fails', async () => {
  await expect(m.lastValueFrom(m.of(1).pipe(m.single()))).resolves.toBe(1);
  await expect(m.lastValueFrom(m.of(1, 2).pipe(m.single()))).rejects.toBeInstanceOf(m.SequenceError);
  await expect(m.lastValueFrom(m.EMPTY.pipe(m.single()))).rejects.toBeInstanceOf(m.EmptyError);
});

it('scan and sampleTime give the whole record once a second, from three messages a second', () => {
  const { events } = play(() =>
    m.timer(100, 333).pipe(
      m.scan((record, n) => ({ ...record, ['abc'[n % 3]]: n }), {}),
      m.sampleTime(1000),
      m.take(2),
    ),
  );
  expect(events).toEqual([
    { time: 1000, kind: 'N', value: { a: 0, b: 1, c: 2 } },
    { time: 2000, kind: 'N', value: { a: 3, b: 4, c: 5 } },
    { time: 2000, kind: 'C' },
  ]);
});
