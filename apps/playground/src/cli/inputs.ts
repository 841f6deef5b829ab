import { createReadStream, fstatSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { getSystemErrorMap } from 'node:util';
import { defer, LineError, type Observable } from 'millrace';

/** The bytes of a file, or of standard input for `-`. */
export function bytesOf(file: string): Observable<Buffer> {
  return defer((): AsyncIterable<Buffer> => {
    if (file !== '-') return createReadStream(file);
    // Given a folder, `process.stdin` would pass for empty.
    return fstatSync(0).isDirectory() ? createReadStream('', { fd: 0 }) : process.stdin;
  });
}

/** The TypeScript files of this repository's packages. */
export function ownSources(): string[] {
  const packages = path.resolve(import.meta.dirname, '../../../../packages');
  return readdirSync(packages, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .flatMap(({ name }) =>
      readdirSync(path.join(packages, name, 'src'), { recursive: true, withFileTypes: true }),
    )
    .filter(({ name }) => name.endsWith('.ts'))
    .map(({ parentPath, name }) => path.join(parentPath, name));
}

/** Words a failure to read `file` for the command line. */
export function readError(file: string, error: NodeJS.ErrnoException): Error {
  return new Error(`${file === '-' ? 'standard input' : file}: ${explain(error)}`, { cause: error });
}

function explain(error: NodeJS.ErrnoException): string {
  if (error instanceof LineError) {
    return error.option === 'encoding'
      ? error.message.replace('lines: ', '').replace('the encoding option', '--encoding')
      : `line ${error.line} is too long to hold in memory. Break it up first.`;
  }
  if (error.code === 'EISDIR') return 'is a folder, not a file';
  return getSystemErrorMap().get(error.errno ?? 0)?.[1] ?? error.message;
}
