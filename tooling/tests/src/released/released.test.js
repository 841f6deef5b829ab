import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { projectFiles, root } from '../workspace/files.js';
import { findLosses } from './losses.js';

const reports = path.join(import.meta.dirname, 'reports');

/** The built declarations of each entry point, by the name that its API report has. */
const entryPoints = new Map(
  projectFiles('packages/*/package.json').flatMap((file) => {
    const folder = path.join(root, path.dirname(file));
    const { name, exports } = JSON.parse(readFileSync(path.join(root, file), 'utf8'));
    return Object.entries(exports)
      .filter(([, { types }]) => typeof types === 'string')
      .map(([subpath, { types }]) => [
        `${path.basename(folder)}${subpath.slice(1).replace('/', '-')}.api.md`,
        { specifier: name + subpath.slice(1), present: path.join(folder, types) },
      ]);
  }),
);

function entriesOf(release) {
  return readdirSync(path.join(reports, release)).map((report) => {
    if (!entryPoints.has(report)) throw new Error(`The entry point of ${release}/${report} is gone.`);
    const [, released] = /^```ts\n([\s\S]*)^```$/m.exec(
      readFileSync(path.join(reports, release, report), 'utf8'),
    );
    return { ...entryPoints.get(report), released };
  });
}

it.each(readdirSync(reports))('the packages have all that the release "%s" declared', (release) => {
  expect(findLosses(entriesOf(release))).toEqual([]);
});

describe('the check', () => {
  it('follows a report into the others of its release', () => {
    const entries = entriesOf('first');
    const core = entries.find(({ specifier }) => specifier === '@millrace/core');
    core.released += 'export interface Pausable { rewind(): void }';
    expect(findLosses(entries)).toEqual(
      expect.arrayContaining(['@millrace/core: Pausable.rewind', 'millrace: Pausable.rewind']),
    );
  });

  function lossesBetween(released, now) {
    const present = path.join(root, 'present.d.ts');
    return findLosses([{ specifier: 'lib', released, present }], { [present]: now });
  }

  it('finds each kind of loss', () => {
    const released = `
      export const gone: 1;
      export class Demoted {}
      export interface Options { size?: number }
      export class Box {
        constructor(size?: number);
        static of(): Box;
        hidden(): void;
        guarded(): void;
        protected hook(): void;
        [Symbol.dispose](): void;
        put(value: 1): void;
        put(value: 1, at: number): void;
      }
      export function join(...parts: string[]): string;`;
    const now = `
      export interface Demoted {}
      export interface Options {}
      export class Box {
        constructor(size: number);
        private hidden;
        protected guarded(): void;
        put(value: 1): void;
      }
      export function join(first?: string): string;`;
    expect(lossesBetween(released, now).sort()).toEqual([
      'lib: Box.[Symbol.dispose]',
      'lib: Box.guarded as a public member',
      'lib: Box.hidden',
      'lib: Box.hook',
      'lib: Box.of',
      'lib: Box.put with 2 arguments',
      'lib: Demoted as a value',
      'lib: Options.size',
      'lib: gone',
      'lib: join with 2 arguments',
      'lib: new Box with 0 arguments',
    ]);
  });

  it('accepts a member that is inherited, overloads that are merged, and additions', () => {
    const released = `
      export class Box { open(): void; protected hook(): void }
      export function pad(text: string): string;
      export function pad(text: string, width: number): string;`;
    const now = `
      export class Base { open(force?: boolean): void; hook(): void }
      export class Box extends Base { close(): void }
      export function pad(text: string, width?: number): string;`;
    expect(lossesBetween(released, now)).toEqual([]);
  });
});
