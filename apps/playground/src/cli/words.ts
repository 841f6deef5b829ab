import { parseArgs } from 'node:util';
import { catchError, concatMap, from, interval, lastValueFrom, lines, tap, throwError } from 'millrace';
import { countWords } from './count-words';
import { bytesOf, ownSources, readError } from './inputs';
import { readTeam } from './redis/team';
import { formatCost, formatTally } from './report';

const USAGE = `Usage: npm start -- [--encoding NAME] [--redis URL [--workers N]] [FILE...]

Prints the ten most frequent words of text files.

  FILE             a text file, or - for standard input; with none, Millrace's own sources
  --encoding NAME  the encoding of a file with no byte-order mark, such as windows-1252; the default is utf-8
  --redis URL      counts in worker processes, through this server: redis://HOST:PORT, or a Unix socket's path
  --workers N      how many of them; the default is one for each core`;

const CLEAR_LINE = '\r\x1b[K';

// A reader such as `head` may leave before the report is out.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') fail(error);
});
await main().catch(fail);

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({
    options: {
      encoding: { type: 'string' },
      redis: { type: 'string' },
      workers: { type: 'string' },
      help: { type: 'boolean', short: 'h' },
    },
    allowPositionals: true,
  });
  if (values.help) return console.log(USAGE);
  const toLines = lines({ encoding: values.encoding });
  const team = readTeam(values);
  const files = positionals.length ? positionals : ownSources();

  const started = performance.now();
  let bytes = 0;
  const cost = (): string => formatCost(bytes, performance.now() - started);
  const clearProgress = showProgress(cost);

  const text = from(files).pipe(
    concatMap((file) =>
      bytesOf(file).pipe(
        tap((chunk) => (bytes += chunk.length)),
        toLines,
        catchError((error: Error) => throwError(() => readError(file, error))),
      ),
    ),
  );
  const counting = team
    ? import('./redis/count-through-redis').then(({ countThroughRedis }) => countThroughRedis(text, team))
    : lastValueFrom(text.pipe(countWords()));
  const tally = await counting.finally(clearProgress);
  console.log(`${formatTally(tally)}\n${cost()}`);
}

/** Keeps a line of status on a terminal. Returns what takes it away. */
function showProgress(status: () => string): () => void {
  const { stderr } = process;
  if (!stderr.isTTY) return () => undefined;
  const ticks = interval(200).subscribe(() => stderr.write(CLEAR_LINE + status()));
  return () => {
    ticks.unsubscribe();
    stderr.write(CLEAR_LINE);
  };
}

function fail({ message }: Error): void {
  console.error(`words: ${message.replace(/^lines: /, '--').replaceAll('\n', ' ')}`);
  process.exitCode = 1;
}
