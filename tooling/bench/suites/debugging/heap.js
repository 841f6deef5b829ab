// Prints the bytes of heap after a tenth of the given number of short subscriptions, and after all of them.
import 'millrace/debug';
import { map, snapshot, Subject, switchMap, take } from 'millrace';

const count = Number(process.argv[2]);
const ticks = new Subject();
const once = ticks.pipe(map(String), take(1));
// Each tick ends one subscription, and replaces the inner of another that lives on.
ticks.pipe(switchMap(() => once)).subscribe();

function heapAfter(subscriptions) {
  let received = 0;
  for (let index = 0; index < subscriptions; index++) {
    once.subscribe(() => received++);
    ticks.next(index);
  }
  if (received !== subscriptions || snapshot().subscriptions.length !== 1) throw new Error('It did not run.');
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

console.log(JSON.stringify([heapAfter(count * 0.1), heapAfter(count * 0.9)]));
