import { readFileSync } from 'node:fs';
import path from 'node:path';
import { projectFiles, root } from '../workspace/files.js';

const FENCE = /^```(ts|tsx|js)\n([\s\S]*?)^```$/gm;

/**
 * Every code sample: the `ts` and `js` blocks of the Markdown pages, and of doc comments in published sources.
 *
 * - A block whose first line is a file name in a comment, such as `// square.js`, is saved under that name
 *   beside the other samples of its page, which can then load it.
 * - A block that ends with `// Output:` and further comment lines must log exactly those lines.
 */
export function findSamples() {
  const pages = projectFiles('**/*.md', ['**/*.api.md', 'docs/api']);
  const sources = projectFiles('packages/*/src/**/*.ts', ['**/*.test.ts', '**/*.test-d.ts']);
  return [...pages, ...sources].flatMap(samplesIn);
}

function samplesIn(file) {
  const inComment = file.endsWith('.ts');
  const raw = readFileSync(path.join(root, file), 'utf8');
  const text = inComment ? raw.replace(/^ *\* ?/gm, '') : raw;
  return [...text.matchAll(FENCE)].map(({ 1: language, 2: code, index }) => {
    const line = text.slice(0, index).split('\n').length;
    const name = /^\/\/ ([\w-]+\.(?:ts|js))\n/.exec(code)?.[1] ?? `line-${line}.${language}`;
    const output = /^\/\/ Output:\n((?:\/\/.*\n)*)$(?![\s\S])/m.exec(code)?.[1].replace(/^\/\/ ?/gm, '');
    return {
      title: `${file}:${line}`,
      path: path.join(file.replace(/\W/g, '-'), name),
      code,
      output,
      inComment,
    };
  });
}
