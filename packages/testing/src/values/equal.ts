/** Deep equality, as strict as Node's `deepStrictEqual`: prototypes count, `NaN` equals itself, 0 is not -0. */
export function equal(a: unknown, b: unknown, assumed = new Map<object, Set<object>>()): boolean {
  if (Object.is(a, b)) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false;
  if (Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) return false;
  // A pair that is met again inside itself is a cycle, and differs only if something else does.
  const partners = assumed.get(a) ?? new Set();
  if (partners.has(b)) return true;
  assumed.set(a, partners.add(b));
  const same = (x: unknown, y: unknown): boolean => equal(x, y, assumed);
  const result = sameContents(a, b, same) && sameProperties(a, b, same);
  partners.delete(b);
  return result;
}

type Same = (a: unknown, b: unknown) => boolean;

/** Compares what built-in objects hold outside their properties. Both have the same prototype. */
function sameContents<T extends object>(a: T, b: T, same: Same): boolean {
  const by = (read: (value: never) => unknown): boolean => same(read(a as never), read(b as never));
  if (Array.isArray(a)) return by((array: unknown[]) => array.length);
  if (a instanceof Error)
    return by((error: AggregateError) => [error.name, error.message, error.cause, error.errors]);
  if (a instanceof Map || a instanceof Set) return sameMembers([...a], [...(b as Iterable<unknown>)], same);
  if (a instanceof RegExp || a instanceof URL || a instanceof URLSearchParams) return by(String);
  if (a instanceof ArrayBuffer) return by((buffer: ArrayBuffer) => new Uint8Array(buffer));
  if (a instanceof DataView)
    return by((view: DataView) => new Uint8Array(view.buffer, view.byteOffset, view.byteLength));
  if (a instanceof Promise || a instanceof WeakMap || a instanceof WeakSet || a instanceof WeakRef)
    return false;
  // Dates and boxed primitives.
  return (
    typeof a.valueOf !== 'function' || typeof a.valueOf() === 'object' || by((box: object) => box.valueOf())
  );
}

function sameMembers(members: unknown[], others: unknown[], same: Same): boolean {
  if (members.length !== others.length) return false;
  // Searching from the end, in step, makes collections that are in the same order cost linear time.
  return members.reverse().every((member) => {
    const index = others.findLastIndex((other) => same(member, other));
    return index >= 0 && others.splice(index, 1).length > 0;
  });
}

function sameProperties(a: object, b: object, same: Same): boolean {
  const keys = keysOf(a);
  return (
    keys.length === keysOf(b).length &&
    keys.every((key) => Object.hasOwn(b, key) && same(Reflect.get(a, key), Reflect.get(b, key)))
  );
}

export function keysOf(value: object): (string | symbol)[] {
  return Reflect.ownKeys(value).filter((key) => Object.prototype.propertyIsEnumerable.call(value, key));
}
