// Runs the benchmark suites on the built packages: all of them, or those named as arguments.
import { readdirSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';

const all = readdirSync(new URL('suites', import.meta.url));
const chosen = process.argv.length > 2 ? process.argv.slice(2) : all;
const unknown = chosen.find((name) => !all.includes(name));
if (unknown) {
  console.error(`There is no suite "${unknown}". Choose from: ${all.join(', ')}.`);
  process.exit(2);
}

console.log(`Node ${process.versions.node}, ${availableParallelism()} cores, ${cpus()[0].model}`);
for (const name of chosen) {
  const suite = await import(`./suites/${name}/index.js`);
  await suite.default();
}
