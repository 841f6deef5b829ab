// Runs one library's pipeline, and prints its peak memory. The heap is read after a full collection, at even
// steps through the run, so that the figure is what the pipeline holds and not what awaits the collector.
import assert from 'node:assert/strict';
import { writeSync } from 'node:fs';
import { setImmediate } from 'node:timers/promises';

const SAMPLES = 20;

const [library, ...numbers] = process.argv.slice(2);
const [size, seconds] = numbers.map(Number);
const { pipeline } = await import(`./${library}.js`);
const sampleEvery = Math.ceil(size / SAMPLES);
const start = performance.now();
let done = 0;
let heap = 0;

function* objects() {
  for (let id = 0; id < size; id++) yield { id, amount: id % 100, status: 'open' };
}

/** Slower than the generator: every object takes a promise, and every hundredth a turn of the event loop. */
async function slowStage(object) {
  if (done % 100 === 0) {
    await setImmediate();
    if (elapsed() > seconds) report();
  }
  if (done % sampleEvery === 0) {
    await setImmediate();
    globalThis.gc();
    heap = Math.max(heap, process.memoryUsage().heapUsed);
  }
  done++;
  return object.id;
}

function elapsed() {
  return (performance.now() - start) / 1000;
}

function report() {
  const rss = process.resourceUsage().maxRSS * 1024;
  writeSync(1, JSON.stringify({ heap, rss, done, seconds: elapsed() }));
  process.exit();
}

assert.equal(await pipeline(objects(), slowStage), (size * (size - 1)) / 2, `${library} gives another sum`);
report();
