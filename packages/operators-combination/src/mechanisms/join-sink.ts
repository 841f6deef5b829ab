import { from, type Observable, type SchedulerLike } from '@millrace/core';
import {
  admitOverrun,
  attachInput,
  failInTurn,
  type Flow,
  ForwardingSink,
  isCollection,
  isHot,
  isSynchronous,
  operator,
  Queue,
  type Sink,
} from '@millrace/core/kit';
import { Turn } from './turn';

/** This many sources may start inside the completion of the one before, which gives RxJS's teardown order. */
const NESTED_LEVELS = import.meta.dropIn ? 64 : 8;

/** Emits from all of `sources`, with up to `concurrency` of them subscribed at a time. */
export function join<T>(
  sources: readonly Observable<T>[],
  concurrency: number,
  scheduler?: SchedulerLike,
): Observable<T> {
  return operator<Observable<T>, T>((downstream) => new JoinSink(downstream, concurrency, sources))(
    from(sources, scheduler),
  );
}

/**
 * The mechanism of `merge`, `concat` and their kin. A pause does not make it subscribe to the next source late:
 * a source that only the pause keeps from completing gives up its slot. If the sources take turns, what the next
 * one sends meanwhile waits behind it.
 */
export class JoinSink<T> extends ForwardingSink<Observable<T>, T> {
  /** No longer than the argument list, so it needs no limit. */
  private readonly waiting = new Queue<Observable<T>>();
  /** Those of them that are no collections. */
  private readonly live = new Queue<Observable<T>>();
  /** The members that were subscribed before their turn, in order. */
  private early: Queue<Turn<T>> | undefined = undefined;
  private newest: Member<T> | undefined = undefined;
  /** How many members have not been delivered in full, and how many of those hold a slot. */
  private active = 0;
  private occupied = 0;
  /** How many more members have a successor that it matters to be in time for. */
  private hurried: number;
  private listed = false;
  private failing = false;
  /** How many calls of `advance` are under way. */
  private depth = 0;

  /** @param sources - what the source will emit, if they are to take turns */
  constructor(
    downstream: Sink<T>,
    private readonly concurrency: number,
    sources: readonly Observable<T>[] = [],
  ) {
    super(downstream, downstream.flow.fork());
    this.hurried = concurrency === 1 ? sources.findLastIndex((source) => !isCollection(source)) : 0;
  }

  next(source: Observable<T>): void {
    this.waiting.push(source);
    if (!isCollection(source)) this.live.push(source);
    this.advance();
  }

  override complete(): void {
    this.listed = true;
    this.finishIfDone();
    this.flow.unsubscribe();
  }

  memberNext(value: T): void {
    if (this.output.open) this.downstream.next(value);
    else if (admitOverrun(this.output, this.failing)) this.emit(value);
  }

  memberError(error: unknown, member: Member<T>): void {
    if (this.active === 1 || this.concurrency === 1) return this.fail(error);
    this.failing = true;
    failInTurn(this.output, () => this.fail(error));
    member.flow.unsubscribe();
  }

  memberComplete(member: Member<T>): void {
    member.flow.unsubscribe();
    // Its source may hold values, as `of(large)` does.
    if (this.newest === member) this.newest = undefined;
    this.active--;
    this.vacate(member);
  }

  /** Frees the slot of a member whose source has completed, or would have but for a pause. */
  vacate(member: Member<T>): void {
    if (member.hasSlot) this.occupied--;
    member.hasSlot = false;
    this.advance();
  }

  protected admit(member: Member<T>): void {
    const { source } = member;
    const isEarly = this.concurrency === 1 && this.active > 1;
    const isHurried = this.hurried-- > 0 && !isSynchronous(source);
    if (!isEarly && !isHurried) return attachInput(source, member);
    const turn = new Turn(member, isEarly, () => this.vacate(member));
    if (isEarly) (this.early ??= new Queue()).push(turn);
    attachInput(source, turn);
  }

  protected mayGoOn(): boolean {
    return !this.failing && !this.output.closed;
  }

  private finishIfDone(): void {
    if (this.listed && this.active === 0 && this.waiting.size === 0) this.finish();
  }

  private advance(): void {
    // Synchronous sources complete inside this loop. Past a few levels, returning to it keeps the stack flat.
    if (this.depth < NESTED_LEVELS) {
      this.depth++;
      while (this.mayGoOn() && this.step());
      this.depth--;
    }
    this.finishIfDone();
  }

  private step(): boolean {
    const { early, newest, waiting } = this;
    if (early?.size && early.size === this.active) {
      early.shift().begin();
    } else if (waiting.size === 0) {
      return false;
    } else if (this.occupied < this.concurrency) {
      const member = (this.newest = new Member(this, waiting.shift(), this.output.branch()));
      this.active++;
      if (member.hasSlot) {
        this.occupied++;
        this.live.shift();
      }
      this.admit(member);
    } else if (
      newest?.hasSlot &&
      isSynchronous(newest.source) &&
      this.live.size > 0 &&
      isHot(this.live.at(0))
    ) {
      // It runs the user's code, which a cold successor may count on having run. A hot one would miss values.
      this.vacate(newest);
    } else {
      return false;
    }
    return true;
  }
}

export class Member<T> implements Sink<T> {
  hasSlot: boolean;

  constructor(
    private readonly owner: JoinSink<T>,
    readonly source: Observable<T>,
    readonly flow: Flow,
  ) {
    this.hasSlot = !isCollection(source);
  }

  next(value: T): void {
    this.owner.memberNext(value);
  }

  error(error: unknown): void {
    this.owner.memberError(error, this);
  }

  complete(): void {
    this.owner.memberComplete(this);
  }
}
