import { concatMap, from, lastValueFrom, timer } from 'millrace';

afterEach(() => jest.useRealTimers());

it("paces a source under Jest's fake timers", async () => {
  jest.useFakeTimers();
  let read = 0;
  function* numbers() {
    while (read < 1000) yield ++read;
  }

  const last = lastValueFrom(from(numbers()).pipe(concatMap((n) => timer(10).pipe(concatMap(() => [n])))));
  expect(read).toBeLessThan(200);
  await jest.advanceTimersByTimeAsync(10_000);
  await expect(last).resolves.toBe(1000);
});
