import { mergeMap } from './merge-map';

/**
 * Another name for `mergeMap`.
 *
 * @example
 * ```ts
 * of(1, 2).pipe(flatMap((n) => [n, n * 10])); // 1 10 2 20
 * ```
 */
export const flatMap: typeof mergeMap = mergeMap;
