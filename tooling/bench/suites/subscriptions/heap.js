// Prints the bytes of heap that one live subscription keeps, in the library named by the argument.
const { filter, map, Subject } = await import(process.argv[2]);

const COUNT = 100_000;
const subject = new Subject();
const source = subject.pipe(
  filter((n) => n > 0),
  map((n) => n + 1),
);
const subscriptions = new Array(COUNT).fill(null);
let received = 0;
const receive = () => received++;

function heapUsed() {
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

const before = heapUsed();
for (let index = 0; index < COUNT; index++) subscriptions[index] = source.subscribe(receive);
const after = heapUsed();

subject.next(1);
if (received !== subscriptions.length) throw new Error(`Only ${received} subscriptions were live.`);
console.log((after - before) / COUNT);
