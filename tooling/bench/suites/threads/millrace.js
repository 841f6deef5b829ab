import { from, lastValueFrom, parallelMap, reduce, task } from 'millrace';
import { checksum, count } from './work.js';

const scenario = (name) => (size) =>
  lastValueFrom(
    from(count(size)).pipe(parallelMap(task(new URL('work.js', import.meta.url), name)), reduce(checksum, 0)),
  );

export const heavyTasks = scenario('heavy');
export const tinyTasks = scenario('tiny');
