// Prints the bytes of heap that one derived value keeps, callback included, in the library named by the argument.
const { source, write, plus, observe } = (await import(`./${process.argv[2]}.js`)).library;

const CHAINS = 1000;
const DEPTH = 100;
const head = source(0);
const values = new Array(CHAINS * DEPTH).fill(null);
let sum = 0;

function heapUsed() {
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

const before = heapUsed();
for (let index = 0; index < values.length; index++) {
  values[index] = plus(index % DEPTH === 0 ? head : values[index - 1], 1);
  if (index % DEPTH === DEPTH - 1) observe(values[index], (n) => void (sum += n));
}
const after = heapUsed();

sum = 0;
write(head, 1);
if (sum !== CHAINS * (DEPTH + 1)) throw new Error('Not all the values were live.');
console.log((after - before) / values.length);
