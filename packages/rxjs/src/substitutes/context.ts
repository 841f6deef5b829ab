// RxJS carries no async context: a callback runs in that of whoever calls it.

export function captureContext(): undefined {
  return undefined;
}

export function bindContext<F>(callback: F): F {
  return callback;
}
