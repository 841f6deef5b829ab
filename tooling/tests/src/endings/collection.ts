import { setImmediate as turn } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

setFlagsFromString('--expose-gc');
const collect = runInNewContext('gc') as () => void;

/** The names of those that are still alive after a full collection. */
export async function survivors(references: Iterable<[string, WeakRef<object>]>): Promise<string[]> {
  // A weak reference holds its target until the turn in which it was made is over.
  await turn();
  collect();
  return [...references].filter(([, reference]) => reference.deref()).map(([name]) => name);
}
