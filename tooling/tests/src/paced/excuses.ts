import { catchError, concatWith, defer, EMPTY, type MonoTypeOperatorFunction, share, throwError } from 'rxjs';

/** The effects of reading late, each with the heading of docs/backpressure.md that shows it. Nothing else is excused. */
export const excuses = {
  /** The values are the same, in any order. */
  interleaving: 'Merged streams interleave differently',
  /** The ending is the error, and the values are among those that the stage would have given with time to finish. */
  discarding: 'An error discards what still waits',
  /** The values are a beginning of the source's. */
  stopping: 'takeUntil stops a source where it stands',
  /** The values are some of the inners', in order. */
  switching: 'A switch cuts off a paused inner',
  /** The values are some of the source's, in order. */
  timing: 'Timed operators keep other values',
};

export type Excuse = keyof typeof excuses;

type Operator = MonoTypeOperatorFunction<unknown>;

/** What the oracle's programs put in place of a step that may lose values, so as to give all that it could give. */
export function allowancesFor(touched: Set<Excuse>): object {
  return {
    /** `whole` is the step without its losses. */
    lossless(excuse: Excuse, whole: Operator): Operator {
      touched.add(excuse);
      return whole;
    },

    /** Keeps an error of the source back until `step` has finished. If there is none, nothing is excused. */
    patient:
      (step: Operator): Operator =>
      (source) =>
        defer(() => {
          let ending = EMPTY;
          const keepBack = (error: unknown): typeof EMPTY => {
            touched.add('discarding');
            ending = throwError(() => error);
            return EMPTY;
          };
          // It is read on when `step` fails: a slow consumer makes that failure late, and not the source's.
          const lasting = source.pipe(catchError(keepBack), share({ resetOnRefCountZero: false }));
          return lasting.pipe(step, concatWith(defer(() => ending)));
        }),
  };
}
