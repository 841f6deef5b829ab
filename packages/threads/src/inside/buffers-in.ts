/**
 * The buffers that can move with `value`: itself, or those in its arrays, maps, sets and objects. A view of part
 * of a buffer is left to be copied, since the rest belongs to someone else, as with Node's small `Buffer`s.
 */
export function buffersIn(value: unknown): ArrayBuffer[] {
  const buffers = new Set<ArrayBuffer>();
  // A set's iterator visits what is added meanwhile, and each thing once, so cycles and depth do no harm.
  const found = new Set([value]);
  for (const item of found) {
    if (item instanceof ArrayBuffer) buffers.add(item);
    else if (ArrayBuffer.isView(item)) {
      if (item.byteLength === item.buffer.byteLength) found.add(item.buffer);
    } else if (typeof item === 'object' && item) {
      const children = item instanceof Map || item instanceof Set ? item.values() : Object.values(item);
      for (const child of children) if (typeof child === 'object') found.add(child);
    }
  }
  return Array.from(buffers);
}
