import { fileURLToPath } from 'node:url';
import { build } from 'vite';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { launchChromium, openPage } from '../../../tooling/tests/src/browser/chromium';

// In the functions that run on the page, `millrace` is the library and `Observable` is the platform's.
let browser, bundle;
beforeAll(async () => {
  const entry = fileURLToPath(new URL('../node_modules/millrace/dist/index.js', import.meta.url));
  const lib = { entry, name: 'millrace', formats: ['iife'] };
  const [{ output }] = await build({ configFile: false, logLevel: 'error', build: { lib, write: false } });
  bundle = output[0].code;
  browser = await launchChromium();
});
afterAll(() => browser?.close());

async function inChromium(run) {
  const page = await openPage(browser, 'about:blank');
  await page.addScriptTag({ content: bundle });
  expect(await page.evaluate(() => String(Observable))).toContain('[native code]');
  return page.evaluate(run);
}

describe('a native Observable in Millrace', () => {
  test('is a source, an inner stream and a notifier', async () => {
    const seen = await inChromium(() => {
      const { concatMap, from, takeUntil } = millrace;
      const target = new EventTarget();
      const log = [];
      from(target.when('tick'))
        .pipe(
          concatMap((_, index) => Observable.from([index, index * 10])),
          takeUntil(target.when('stop')),
        )
        .subscribe({ next: (n) => log.push(n), complete: () => log.push('done') });
      for (const type of ['tick', 'tick', 'stop', 'tick']) target.dispatchEvent(new Event(type));
      return log;
    });
    expect(seen).toEqual([0, 0, 1, 10, 'done']);
  });

  test('passes on its error', async () => {
    const message = await inChromium(() => {
      const failing = new Observable((subscriber) => subscriber.error(new Error('native')));
      return millrace.firstValueFrom(millrace.from(failing)).catch((error) => error.message);
    });
    expect(message).toBe('native');
  });

  test('is torn down on unsubscription, even in the middle of a synchronous loop', async () => {
    const seen = await inChromium(() => {
      const log = [];
      const endless = new Observable((subscriber) => {
        subscriber.addTeardown(() => log.push('teardown'));
        for (let n = 0; subscriber.active; n++) subscriber.next(n);
      });
      millrace
        .from(endless)
        .pipe(millrace.take(2))
        .subscribe((n) => log.push(n));
      return log;
    });
    expect(seen).toEqual([0, 1, 'teardown']);
  });
});

describe('a Millrace stream in the native Observable', () => {
  test('is a source and an inner stream', async () => {
    const values = await inChromium(() =>
      Observable.from(millrace.range(1, 2))
        .flatMap((n) => millrace.of(n, n * 10))
        .toArray(),
    );
    expect(values).toEqual([1, 10, 2, 20]);
  });

  test('passes on its error, after its values', async () => {
    const seen = await inChromium(async () => {
      const { concat, of, throwError } = millrace;
      const log = [];
      await Observable.from(
        concat(
          of(1),
          throwError(() => new Error('ours')),
        ),
      )
        .forEach((n) => log.push(n))
        .catch((error) => log.push(error.message));
      return log;
    });
    expect(seen).toEqual([1, 'ours']);
  });

  test('is pulled on demand, and unsubscribed when the native side has had enough', async () => {
    const result = await inChromium(async () => {
      const source = millrace.countingSource();
      const values = await Observable.from(source).take(3).toArray();
      return { values, pulled: source.pulled, active: source.active };
    });
    expect(result).toMatchObject({ values: [0, 1, 2], active: 0 });
    expect(result.pulled).toBeLessThanOrEqual(4);
  });

  test('is unsubscribed by a signal while it is silent', async () => {
    const observed = await inChromium(async () => {
      const subject = new millrace.Subject();
      const stop = new AbortController();
      const first = new Promise((next) =>
        Observable.from(subject).subscribe({ next }, { signal: stop.signal }),
      );
      subject.next(1);
      await first;
      const before = subject.observed;
      stop.abort();
      return [before, subject.observed];
    });
    expect(observed).toEqual([true, false]);
  });
});
