import {
  Backlog,
  bindContext,
  flushResults,
  ForwardingSink,
  Queue,
  type Sink,
  takesResults,
  Wakeup,
  whenTakingResults,
} from '@millrace/core/kit';
import { bindClaim, type Claim } from '../pools/pool';
import type { Thread } from '../pools/thread';
import { Batches, type BatchSettings, type Call, callFor, inContextOf, type CallOwner } from './batches';

interface Settings<In> extends BatchSettings<In> {
  concurrency: number;
  ordered: boolean;
  highWaterMark: number;
  delayError: boolean;
}

/** Decides when the calls of `parallelMap` start, and when their results go out. */
export class ParallelMapSink<In, Out> extends ForwardingSink<In, Out> implements CallOwner {
  private readonly inputs: Backlog<Call>;
  /** What is to be emitted, in order. A call joins when it starts if `ordered`, and otherwise when it settles. */
  private readonly outbox = new Queue<Call>();
  private readonly batches: Batches<In>;
  private readonly claim: Claim = bindClaim({
    use: (thread) => this.use(thread),
    fail: (error) => this.refused(error),
  });
  /** How many calls in the outbox have settled. */
  private settled = 0;
  /** Passes on how the source ended, once it has. */
  private ending: (() => void) | undefined = undefined;
  private draining = false;
  /** Whatever sets it off, the source is resumed in the async context of the subscription. */
  readonly drain = bindContext(() => this.advance());
  private readonly wakeup = new Wakeup(this.output, this.drain);
  private readonly handover = new Wakeup(this.output, this.drain, whenTakingResults);

  constructor(
    downstream: Sink<Out>,
    private readonly settings: Settings<In>,
  ) {
    super(downstream, downstream.flow.fork(settings.delayError ? 'keeps' : 'discards'));
    this.flow.recovers = settings.delayError;
    this.inputs = new Backlog('parallelMap', this.flow, (error) => this.abort(error), settings.highWaterMark);
    this.output.add(() => settings.pool.withdraw(this.claim));
    this.batches = new Batches(settings, this.output, this);
  }

  next(value: In): void {
    this.inputs.push(callFor(value));
    if (this.inputs.size === 1) this.claimThread();
  }

  override error(error: unknown): void {
    if (this.settings.delayError) this.end(() => this.fail(error));
    else this.abort(error);
  }

  override complete(): void {
    this.end(() => this.finish());
  }

  /** Lets the source go, and calls `ending` after the last result. */
  private end(ending: () => void): void {
    this.ending = bindContext(ending);
    if (this.isDone()) ending();
    this.flow.unsubscribe();
  }

  private abort(error: unknown): void {
    // The results that only a pause holds back come before it.
    if (this.isReady()) flushResults(this.output);
    this.fail(error);
    this.flow.unsubscribe();
  }

  private isDone(): boolean {
    return (
      this.ending !== undefined &&
      !(this.inputs.size || this.batches.handedBack.size || this.batches.running.size || this.outbox.size)
    );
  }

  /** Results that wait behind a slow call hold new inputs back, but never the calls that they may be waiting for. */
  private hasRoom(): boolean {
    const { concurrency, highWaterMark } = this.settings;
    if (!this.output.open || this.batches.running.size >= concurrency) return false;
    return this.batches.handedBack.size > 0 || this.settled <= highWaterMark;
  }

  private canStart(): boolean {
    return this.inputs.size + this.batches.handedBack.size > 0 && this.hasRoom();
  }

  private claimThread(): void {
    if (this.canStart()) this.settings.pool.claim(this.claim);
    else if (this.output.paused) this.drain();
  }

  private use(thread: Thread): void {
    if (this.canStart()) this.batches.send(thread, this.takeBatch());
    this.drain();
  }

  /** The pool has no thread to give. That is the news of the input that would have been next. */
  private refused(error: unknown): void {
    const waiting = this.batches.handedBack.size ? this.batches.handedBack : this.inputs;
    if (!waiting.size) return this.fail(error);
    const call = waiting.at(0);
    inContextOf(call, () => this.fail(error));
  }

  private takeBatch(): Call[] {
    const { inputs } = this;
    const { handedBack, size } = this.batches;
    const calls: Call[] = [];
    while (calls.length < size && handedBack.size) calls.push(handedBack.shift());
    if (calls.length) return calls;
    while (calls.length < size && inputs.size) {
      const call = inputs.shift();
      calls.push(call);
      if (this.settings.ordered) this.outbox.push(call);
    }
    return calls;
  }

  /** The error takes its turn in the outbox, as it would in `map`. No later input is needed. */
  reject(call: Call, error: unknown): void {
    this.settle(call, 'threw', error);
    this.inputs.clear();
    this.flow.unsubscribe();
  }

  settle(call: Call, state: Call['state'], value: unknown): void {
    call.state = state;
    call.value = value;
    this.settled++;
    if (!this.settings.ordered) this.outbox.push(call);
  }

  private isReady(): boolean {
    return this.outbox.size > 0 && this.outbox.at(0).state !== 'pending';
  }

  private readonly deliver = ({ state, value }: Call): void => {
    if (state === 'threw') this.fail(value);
    else this.downstream.next(value as Out);
  };

  /** Emits what is ready, and then asks for a thread and for more input. */
  private advance(): void {
    const { outbox, output } = this;
    if (this.draining) return;
    this.draining = true;
    while (this.isReady() && takesResults(output)) {
      const call = outbox.shift();
      this.settled--;
      inContextOf(call, this.deliver);
      if (call.state === 'threw') return;
    }
    if (this.isDone()) return this.ending!();
    this.draining = false;
    if (output.paused) {
      if (this.isReady()) this.handover.request();
      return this.wakeup.request();
    }
    this.claimThread();
    this.inputs.regulate(this.inputs.size > 0 || !this.hasRoom());
  }
}
