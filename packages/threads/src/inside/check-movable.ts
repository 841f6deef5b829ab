/** Throws if a buffer has been moved before. Node 20 would send it as an empty one, or send a broken message. */
export function checkMovable(transfer: readonly object[]): void {
  for (const item of transfer) {
    if (!(item instanceof ArrayBuffer) || item.byteLength) continue;
    try {
      new Uint8Array(item);
    } catch {
      throw new TypeError(
        'one of its buffers was moved before. Make a new one each time, or do not transfer.',
      );
    }
  }
}
