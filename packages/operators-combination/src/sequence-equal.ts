import { from, type ObservableInput, type OperatorFunction, type QueueOptions } from '@millrace/core';
import {
  Backlog,
  checkFunction,
  type Flow,
  fromArgument,
  Lockstep,
  producer,
  readHighWaterMark,
  type Sink,
  traced,
  whenTakingResults,
} from '@millrace/core/kit';
import { Group } from './mechanisms/group';

/**
 * Emits whether the source and `other` have equal values in the same order, as soon as that is known. The one
 * that gets 128 values ahead is paused.
 *
 * @param equals - gets the value that came later first; the default is `===`
 *
 * @example
 * ```ts
 * of(1, 2, 3).pipe(sequenceEqual([1, 2, 3])); // true
 * ```
 */
export function sequenceEqual<T>(
  other: ObservableInput<T>,
  equals: (a: T, b: T) => boolean = (a, b) => a === b,
  options?: QueueOptions,
): OperatorFunction<T, boolean> {
  const second = fromArgument('sequenceEqual', 'other', other);
  checkFunction('sequenceEqual', 'equals', equals);
  const highWaterMark = readHighWaterMark('sequenceEqual', options?.highWaterMark);
  return traced((source) =>
    producer((downstream) => new EqualGroup(downstream, equals, highWaterMark).start([from(source), second])),
  );
}

class EqualGroup<T> extends Group {
  private readonly lockstep = new Lockstep(this.output);
  private readonly inputs = [this.lockstep.join('discards'), this.lockstep.join('discards')];
  /** The values of each side that the other has not matched yet. At most one side has any. */
  private readonly backlogs: Backlog<T>[];
  private oneDone = false;
  private unmatched = false;
  private decided = false;

  constructor(
    downstream: Sink<boolean>,
    private readonly equals: (a: T, b: T) => boolean,
    highWaterMark: number | undefined,
  ) {
    super(downstream);
    this.backlogs = this.inputs.map(
      (input) => new Backlog('sequenceEqual', input, (error) => this.fail(error), highWaterMark),
    );
  }

  memberNext(value: T, index: number): void {
    const ahead = this.backlogs[1 - index];
    if (ahead.size === 0) return this.oneDone ? this.decide(false) : this.backlogs[index].push(value);
    const { equals } = this;
    let equal: boolean;
    try {
      equal = equals(value, ahead.shift());
    } catch (error) {
      return this.fail(error);
    }
    if (equal) ahead.regulate(false);
    else this.decide(false);
  }

  memberComplete(index: number): void {
    const ahead = this.backlogs[1 - index];
    // RxJS forgets this when the longer side completes last, and answers true.
    if (ahead.size > 0 && (this.oneDone || !import.meta.dropIn)) this.unmatched = true;
    if (this.oneDone) return this.decide(!this.unmatched);
    this.oneDone = true;
    // Nothing will match those values now. Let the other side go on to its next event, which decides.
    ahead.clear();
    ahead.regulate(false);
  }

  protected override flowFor(index: number): Flow {
    return this.inputs[index].flow;
  }

  private decide(equal: boolean): void {
    // In RxJS, what the answer feeds back may bring another.
    if (this.decided && !(import.meta.dropIn && this.output.open)) return;
    this.decided = true;
    whenTakingResults(this.output, () => {
      this.emit(equal);
      this.finish();
    });
    for (const { flow } of this.inputs) flow.unsubscribe();
  }
}
