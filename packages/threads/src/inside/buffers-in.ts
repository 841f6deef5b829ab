import type { Buffers } from './runtime';

/** Finds the buffers in `value`: itself, or those in its arrays, maps, sets and objects. */
export function buffersIn(value: unknown): Buffers {
  const { Buffer } = globalThis as Partial<typeof globalThis>;
  const buffers: Buffers = { movable: [], nodeBuffers: [] };
  // A set's iterator visits what is added meanwhile, and each thing once, so cycles and depth do no harm.
  const found = new Set([value]);
  for (const item of found) {
    if (item instanceof ArrayBuffer) buffers.movable.push(item);
    else if (ArrayBuffer.isView(item)) {
      if (Buffer?.isBuffer(item)) buffers.nodeBuffers.push(item);
      // The rest of a larger buffer belongs to someone else, as with Node's small `Buffer`s.
      if (item.byteLength === item.buffer.byteLength) found.add(item.buffer);
    } else if (typeof item === 'object' && item) {
      if (item instanceof Map) for (const key of item.keys()) if (typeof key === 'object') found.add(key);
      const children = item instanceof Map || item instanceof Set ? item.values() : Object.values(item);
      for (const child of children) if (typeof child === 'object') found.add(child);
    }
  }
  return buffers;
}
