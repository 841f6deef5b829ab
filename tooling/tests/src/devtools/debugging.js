import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { startDebugging } from 'millrace';
import { onTestFinished } from 'vitest';

/** Turns debugging on for the current test. Returns the list that gets the stall reports. */
export function debugThisTest(options) {
  const reports = [];
  onTestFinished(startDebugging({ onStall: (report) => reports.push(report), ...options }));
  return reports;
}

/** Gives `at(tag)`, which is `name:line` for the line of that file which ends in the comment `// @tag`. */
export function linesOf(url) {
  const path = fileURLToPath(url);
  const lines = readFileSync(path, 'utf8').split('\n');
  return (tag) => {
    const index = lines.findIndex((line) => line.endsWith(`// @${tag}`));
    if (index < 0) throw new Error(`No line is tagged ${tag}.`);
    return `${path.split(/[\\/]/).at(-1)}:${index + 1}`;
  };
}

/** Cuts the folders and the column from each site in a text. */
export function briefly(text) {
  return text.replace(/[^\s(]*\/([\w.-]+:\d+):\d+/g, '$1');
}
