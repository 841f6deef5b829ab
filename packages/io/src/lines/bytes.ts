/** `first` and then `second`. If `first` is empty, that is `second` itself. */
export function joinBytes(first: Uint8Array, second: Uint8Array): Uint8Array {
  if (!first.length) return second;
  const bytes = new Uint8Array(first.length + second.length);
  bytes.set(first);
  bytes.set(second, first.length);
  return bytes;
}

/** The same bytes, copied if they are in a shared or resizable buffer, which a browser's decoder refuses. */
export function plainBytes(bytes: Uint8Array): Uint8Array {
  const { buffer } = bytes;
  const isPlain =
    buffer[Symbol.toStringTag] === 'ArrayBuffer' && !(buffer as { resizable?: boolean }).resizable;
  return isPlain ? bytes : bytes.slice();
}
