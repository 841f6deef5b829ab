import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

const APPLICATION = `
  BehaviorSubject, EMPTY, Observable, ReplaySubject, Subject, Subscription, catchError, combineLatest, concatMap,
  debounceTime, defer, delay, distinctUntilChanged, filter, finalize, first, firstValueFrom, forkJoin, from,
  fromEvent, interval, map, merge, mergeMap, of, retry, scan, share, shareReplay, startWith, switchMap, take,
  takeUntil, tap, throwError, timer, withLatestFrom`;

const SEARCH_BOX =
  'Subject, fromEvent, map, filter, debounceTime, distinctUntilChanged, switchMap, catchError, takeUntil';

/**
 * Sizes are in bytes. `budget` is what `millrace` aims to stay within a tenth of. `ceilings` are what the tests
 * enforce: lower them as a bundle shrinks.
 */
export const bundles = [
  {
    title: 'of, map, filter',
    names: 'of, map, filter',
    budget: 4490,
    ceilings: { millrace: 6500, '@millrace/rxjs': 4750 },
  },
  {
    title: SEARCH_BOX,
    names: SEARCH_BOX,
    budget: 8790,
    ceilings: { millrace: 13_150, '@millrace/rxjs': 10_450 },
  },
  {
    title: "a typical application's 37 imports",
    names: APPLICATION,
    budget: 14_900,
    ceilings: { millrace: 20_300, '@millrace/rxjs': 17_300 },
  },
];

/** The bytes that importing `names` from a built library adds to an application, minified and gzipped. */
export function bundleSize(library, names) {
  const { outputFiles } = buildSync({
    stdin: { contents: `export { ${names} } from '${library}';`, resolveDir: import.meta.dirname },
    // Without this, the workspace's `paths` would lead to the sources and not to the built packages.
    tsconfigRaw: {},
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  return gzipSync(outputFiles[0].contents, { level: 9 }).length;
}
