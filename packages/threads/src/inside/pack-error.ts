import type { PackedError, PackedField } from '../protocol';
import type { Runtime } from './runtime';

/** Takes an error apart, because cloning one loses its name and fields, and fails on an odd cause. */
export function packError(runtime: Runtime, thrown: unknown): PackedError {
  const ancestors = new Set<unknown>();
  const packer = {
    pack(value: unknown): PackedError {
      if (ancestors.has(value)) return { value: '[Circular]' };
      ancestors.add(value);
      const packed =
        value instanceof Error
          ? {
              name: String(value.name),
              message: String(value.message),
              stack: value.stack,
              fields: packer.fields(value),
            }
          : Array.isArray(value)
            ? { list: value.map((item) => packer.pack(item)) }
            : { value: packer.copy(value) };
      ancestors.delete(value);
      return packed;
    },
    fields(error: Error): PackedField[] {
      const listed = Object.keys(error);
      const hidden = ['cause', 'errors'].filter((key) => key in error && !listed.includes(key));
      return listed
        .concat(hidden)
        .map((key) => [key, packer.pack(Reflect.get(error, key)), listed.includes(key)]);
    },
    copy(value: unknown): unknown {
      try {
        const [copy, nodeBuffers] = structuredClone([value, runtime.buffersIn(value).nodeBuffers] as const);
        runtime.restoreBuffers(nodeBuffers);
        return copy;
      } catch {
        return `[${typeof value} that cannot be cloned]`;
      }
    },
  };
  return packer.pack(thrown);
}
