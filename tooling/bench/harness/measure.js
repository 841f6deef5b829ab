import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { trimmedMean } from './report.js';

/** Runs a script in a process of its own, and returns the JSON that it prints. */
export function runProcess(script, args = [], nodeFlags = []) {
  const output = execFileSync(process.execPath, [...nodeFlags, fileURLToPath(script), ...args], {
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  return JSON.parse(output);
}

/**
 * Times scenarios in several libraries, and checks that their results are equal.
 *
 * `libraries` maps a name to a module URL. The module, or its default export, has a function for each scenario that it can run,
 * which takes the scenario's size and returns its result, or a promise of it. `sizes` maps scenarios to sizes.
 * Each library gets `passes` processes, taking turns with the others, so that a slow spell of the machine
 * falls on all of them. Returns `{ [scenario]: { [library]: milliseconds } }`, averaged over those processes'
 * median rounds: a process tends to settle at one of two speeds, and a median would pick one by chance.
 * Turn `pinned` off for scenarios that start threads, which would inherit the one core.
 */
export function measure(libraries, sizes, { passes = 7, rounds = 12, nodeFlags = [], pinned = true } = {}) {
  const runs = Object.fromEntries(Object.keys(sizes).map((scenario) => [scenario, {}]));
  const expected = new Map();
  for (let pass = 0; pass < passes; pass++) {
    for (const [library, url] of Object.entries(libraries)) {
      const args = [String(url), JSON.stringify(sizes), String(rounds), pinned ? 'pinned' : ''];
      const outcome = runProcess(new URL('rounds.js', import.meta.url), args, nodeFlags);
      for (const [scenario, { ms, result }] of Object.entries(outcome)) {
        assert.notEqual(result, undefined, `${library} gives no result in ${scenario}`);
        if (!expected.has(scenario)) expected.set(scenario, result);
        assert.deepEqual(result, expected.get(scenario), `${library} gives another result in ${scenario}`);
        (runs[scenario][library] ??= []).push(ms);
      }
    }
  }
  return mapValues(runs, (byLibrary) => mapValues(byLibrary, trimmedMean));
}

export function mapValues(record, change) {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value, key)]));
}
