import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

/** `target` is the aim, in bytes. `ceiling` is what the tests enforce: lower it as a bundle shrinks. */
export const bundles = [
  { names: 'of, map, filter', target: 2500, ceiling: 5300 },
  {
    names:
      'Subject, fromEvent, map, filter, debounceTime, distinctUntilChanged, switchMap, catchError, takeUntil',
    target: 5500,
    ceiling: 11_300,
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
