import { createRequire } from 'node:module';
import path from 'node:path';
import { beforeAll, describe, expect, it, vi } from 'vitest';
import { save } from '../harness/programs.js';
import { projectWith } from '../harness/scratch.js';
import { setups, typeErrors } from '../harness/type-errors.js';
import { packages } from '../harness/workspace.js';

// An application, and a library inside it that has its own `node_modules`.
const copies = {};
let application;

beforeAll(async () => {
  application = await projectWith('two-copies', packages);
  const library = await projectWith('two-copies/library', packages);
  save(library, 'index.ts', `export * from 'millrace';`);
  const load = (project) => createRequire(path.join(project, 'package.json'))('millrace');
  Object.assign(copies, { application: load(application), library: load(library) });
});

it('the copies are distinct', () => {
  expect(copies.library.Observable).not.toBe(copies.application.Observable);
});

it.each(setups)("one copy's types fit the other's under %s", (_, setup) => {
  const code = `
    import { computed, map, type Observable, type ReadonlyReflex, Subject, type Subscription } from 'millrace';
    import * as library from './library/index.js';

    export const texts: Observable<string> = library.of(1).pipe(map((n) => n.toFixed()));
    export const numbers: library.Observable<number> = new Subject<number>().pipe(library.take(1));
    export const sum: ReadonlyReflex<number> = computed([library.reflex({ initialValue: 1 })], ([n]) => n + 1);
    export const subscription: Subscription = library.NEVER.subscribe();`;
  expect(typeErrors(application, [save(application, 'main.ts', code)], setup)).toEqual([]);
});

describe.each([
  ['application', 'library'],
  ['library', 'application'],
])('what the %s does with streams and values of the %s', (ourName, theirName) => {
  let ours, theirs;
  beforeAll(() => {
    [ours, theirs] = [copies[ourName], copies[theirName]];
  });

  it('mixes their sources and operators with its own', async () => {
    const stream = theirs.of(1, 2, 3).pipe(
      ours.mergeMap((n) => theirs.of(n, n * 10)),
      theirs.filter((n) => n !== 2),
      ours.toArray(),
    );
    expect(await ours.lastValueFrom(stream)).toEqual([1, 10, 20, 3, 30]);
  });

  it('gets their errors, and unsubscribes from them', async () => {
    const subject = new theirs.Subject();
    const result = ours.firstValueFrom(
      ours.merge(
        subject,
        theirs.throwError(() => 'broken'),
      ),
    );
    await expect(result).rejects.toBe('broken');
    expect(subject.observed).toBe(false);
  });

  it('pauses and resumes their source', () => {
    const produced = vi.fn();
    const gate = new ours.Subject();
    const subscription = theirs
      .range(0, Infinity)
      .pipe(
        theirs.tap(produced),
        ours.concatMap(() => gate.pipe(ours.take(1)), { highWaterMark: 0 }),
      )
      .subscribe();
    expect(produced).toHaveBeenCalledTimes(1);
    gate.next();
    expect(produced).toHaveBeenCalledTimes(2);
    subscription.unsubscribe();
  });

  it('derives from their values, and is never half updated', () => {
    const width = theirs.reflex({ initialValue: 1 });
    const height = ours.reflex({ initialValue: 1 });
    const doubled = ours.map(width, (n) => n * 2);
    const seen = [];
    const stop = theirs.combine([width, doubled, height]).subscribe((all) => seen.push(all));
    width.setValue(2);
    ours.batch(() => {
      width.setValue(3);
      height.setValue(4);
    });
    stop();
    expect(seen).toEqual([
      [1, 2, 1],
      [2, 4, 1],
      [3, 6, 4],
    ]);
  });

  it('disposes their values with its scope', () => {
    const count = theirs.reflex({ initialValue: 1 });
    let total;
    const dispose = ours.scope(() => {
      total = theirs.scan(count, (sum, n) => sum + n, 0);
    });
    count.setValue(2);
    dispose();
    count.setValue(3);
    expect(total.value).toBe(3);
  });

  it('runs their timers in its virtual time', () => {
    new ours.TestScheduler((actual, expected) => expect(actual).toEqual(expected)).run(
      ({ expectObservable }) => expectObservable(theirs.timer(3)).toBe('---(a|)', { a: 0 }),
    );
  });
});
