import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { projectFiles, root } from '../workspace/files.js';

const read = (file) => readFileSync(path.join(root, file), 'utf8');
const withoutCode = (text) => text.replace(/^```[\s\S]*?^```$/gm, '');

/** The anchors that GitHub gives a page's headings. */
const anchorsOf = (file) =>
  [...withoutCode(read(file)).matchAll(/^#+ (.*)$/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\p{L}\p{N}_ -]/gu, '')
      .replaceAll(' ', '-'),
  );

function isBroken(page, link) {
  const [target, anchor] = link.split('#');
  const file = target ? path.join(path.dirname(page), target) : page;
  return !existsSync(path.join(root, file)) || (anchor !== undefined && !anchorsOf(file).includes(anchor));
}

it.each(projectFiles('**/*.md', ['**/*.api.md', 'docs/api']))('the links of %s lead somewhere', (page) => {
  const links = [...withoutCode(read(page)).matchAll(/\]\((?!https?:)([^)\s]+)\)/g)].map(([, link]) => link);
  expect(links.filter((link) => isBroken(page, link))).toEqual([]);
});

it('the README lists every page of the manual', () => {
  expect(projectFiles('docs/*.md').filter((page) => !read('README.md').includes(`(${page})`))).toEqual([]);
});

it('every operator is in the operator guide, or in the table of other libraries’ names', async () => {
  const guides = read('docs/operators.md') + read('docs/from-other-libraries.md');
  const names = Object.keys(await import('millrace/operators'));
  // An enumeration, and RxJS's old name for `mergeMap`.
  const others = ['BackpressureStrategy', 'flatMap'];
  expect(names.filter((name) => !others.includes(name) && !new RegExp(`\`${name}\\b`).test(guides))).toEqual(
    [],
  );
});
