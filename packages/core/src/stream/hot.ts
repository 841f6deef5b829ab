import type { Observable } from './observable';

const HOT = /* @__PURE__ */ Symbol.for('millrace.hot');

/** Says that a stream which is no subject goes on without subscribers all the same, as events do. */
export function markHot<S extends Observable<unknown>>(stream: S): S {
  (stream as Record<symbol, unknown>)[HOT] = true;
  return stream;
}

/** Whether `stream` is a subject, or has been marked. */
export function isHotSource(stream: object): boolean {
  return 'next' in stream || HOT in stream;
}
