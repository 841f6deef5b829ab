import { Effect, Stream } from 'effect';
import { count, double } from './work.js';

export const oneAtATime = (size) =>
  Stream.fromIterable(count(size)).pipe(
    Stream.mapEffect((n) => Effect.promise(() => double(n))),
    Stream.runFold(0, (total, n) => total + n),
    Effect.runPromise,
  );
