// One library's process. Its scenarios take turns, round after round, so that the library's call sites are as
// polymorphic as in an application. The first third of the rounds is warm-up.
import { spawnSync } from 'node:child_process';
import { median } from './report.js';

const [url, sizesJson, roundsText, pinned] = process.argv.slice(2);
const exported = await import(url);
const library = exported.default ?? exported;
// The cores of a virtual machine differ in speed, so where there is `taskset`, all libraries get the same one.
// The threads of the compiler and the collector are running by now, and stay free.
if (pinned) spawnSync('taskset', ['--pid', '--cpu-list', '0', String(process.pid)]);
const rounds = Number(roundsText);
const scenarios = Object.entries(JSON.parse(sizesJson))
  .filter(([name]) => name in library)
  .map(([name, size]) => ({ name, size, times: [], result: undefined }));

for (let round = 0; round < rounds; round++) {
  for (const scenario of scenarios) {
    const start = performance.now();
    scenario.result = await library[scenario.name](scenario.size);
    if (round >= Math.floor(rounds / 3)) scenario.times.push(performance.now() - start);
  }
}

const outcome = scenarios.map(({ name, times, result }) => [name, { ms: median(times), result }]);
console.log(JSON.stringify(Object.fromEntries(outcome)));
