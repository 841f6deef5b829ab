import { noop } from '../runtime/functions';
import type { Observable } from '../stream/observable';
import { producer } from '../stream/producer';

/** Completes at once. */
export const EMPTY: Observable<never> = /* @__PURE__ */ producer((sink) => sink.complete());

/** Never emits and never ends. */
export const NEVER: Observable<never> = /* @__PURE__ */ producer(noop);
