import { setImmediate } from 'node:timers/promises';
import { bufferCount, concatMap, type OperatorFunction, pipe, reduce } from 'millrace';
import { splitWords } from './split-words';
import { Tally } from './tally';

/**
 * Counts the words in a stream of lines. While the asynchronous stage is behind, its pause travels up through
 * the words and the lines to the file, so memory does not depend on the file's size.
 */
export function countWords(): OperatorFunction<string, Tally> {
  return pipe(
    concatMap(splitWords, { highWaterMark: 0 }),
    bufferCount(1024),
    // This turn of the event loop stands for a call to a database or a service.
    concatMap((words) => setImmediate(words), { highWaterMark: 2 }),
    reduce((tally, words) => tally.add(words), new Tally()),
  );
}
