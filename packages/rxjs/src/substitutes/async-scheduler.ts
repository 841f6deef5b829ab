import { AsyncAction, AsyncScheduler } from '../schedulers/async';

export const asyncScheduler = /* @__PURE__ */ new AsyncScheduler(AsyncAction);
