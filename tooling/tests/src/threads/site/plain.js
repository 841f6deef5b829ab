// A module with no imports, which a bundler only has to copy.
export const square = (n) => n * n;
export const where = () => globalThis.constructor.name;
export const invert = (bytes) => bytes.map((byte) => 255 - byte);

export function fail() {
  throw Object.assign(new Error('over quota', { cause: new RangeError('too many') }), { name: 'QuotaError' });
}

export const crash = () => new Promise(() => setTimeout(fail));

let closed = 0;
export const timesClosed = () => closed;

export function* naturals() {
  try {
    for (let n = 0; ; n++) yield n;
  } finally {
    closed++;
  }
}

export const quit = () => new Promise(() => globalThis.close());

export function chat() {
  globalThis.postMessage(undefined);
  return 'answer';
}

export function* burstThenSpin() {
  yield* [1, 2, 3];
  for (;;);
}
