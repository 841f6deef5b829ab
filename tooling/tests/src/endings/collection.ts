import { setImmediate as turn, setTimeout as sleep } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

setFlagsFromString('--expose-gc');
const collect = runInNewContext('gc') as () => void;

/** The optimising compiler holds what it is working on, from a thread that a busy machine keeps waiting. */
const ATTEMPTS = 6;

/** The names of those that no full collection frees. */
export async function survivors(references: Iterable<[string, WeakRef<object>]>): Promise<string[]> {
  let alive = [...references];
  for (let attempt = 0; attempt < ATTEMPTS && alive.length > 0; attempt++) {
    // A weak reference holds its target until the turn in which it was made or read is over.
    await (attempt === 0 ? turn() : sleep(20 * attempt));
    collect();
    alive = alive.filter(([, reference]) => reference.deref());
  }
  return alive.map(([name]) => name);
}
