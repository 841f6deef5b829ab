import {
  Backlog,
  flushResults,
  ForwardingSink,
  Queue,
  type Sink,
  takesResults,
  Wakeup,
  whenTakingResults,
} from '@millrace/core/kit';
import type { Claim } from '../pools/pool';
import type { Thread } from '../pools/thread';
import { Batches, type BatchSettings, type Call, type CallOwner } from './batches';

interface Settings<In> extends BatchSettings<In> {
  concurrency: number;
  ordered: boolean;
  highWaterMark: number;
}

/** Decides when the calls of `parallelMap` start, and when their results go out. */
export class ParallelMapSink<In, Out> extends ForwardingSink<In, Out> implements CallOwner {
  private readonly inputs: Backlog<In>;
  /** What is to be emitted, in order. A call joins when it starts if `ordered`, and otherwise when it settles. */
  private readonly outbox = new Queue<Call>();
  private readonly batches: Batches<In>;
  private readonly claim: Claim = { use: (thread) => this.use(thread), fail: (error) => this.fail(error) };
  /** How many calls in the outbox have settled. */
  settled = 0;
  private sourceDone = false;
  private draining = false;
  private readonly wakeup = new Wakeup(this.output, () => this.drain());
  private readonly handover = new Wakeup(this.output, () => this.drain(), whenTakingResults);

  constructor(
    downstream: Sink<Out>,
    private readonly settings: Settings<In>,
  ) {
    super(downstream, downstream.flow.fork('discards'));
    this.inputs = new Backlog('parallelMap', this.flow, (error) => this.error(error), settings.highWaterMark);
    this.output.add(() => settings.pool.withdraw(this.claim));
    this.batches = new Batches(settings, this.output, this);
  }

  next(value: In): void {
    this.inputs.push(value);
    if (this.inputs.size === 1) this.claimThread();
  }

  override error(error: unknown): void {
    // The results that only a pause holds back come before it.
    if (this.isReady()) flushResults(this.output);
    this.fail(error);
    this.flow.unsubscribe();
  }

  override complete(): void {
    this.sourceDone = true;
    if (this.isDone()) this.finish();
    this.flow.unsubscribe();
  }

  private isDone(): boolean {
    return (
      this.sourceDone &&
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

  private takeBatch(): Call[] {
    const { inputs } = this;
    const { handedBack, size } = this.batches;
    const calls: Call[] = [];
    while (calls.length < size && handedBack.size) calls.push(handedBack.shift());
    if (calls.length) return calls;
    while (calls.length < size && inputs.size) {
      const call: Call = { state: 'pending', value: inputs.shift() };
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

  /** Emits what is ready, and then asks for a thread and for more input. */
  drain(): void {
    const { outbox, output } = this;
    if (this.draining) return;
    this.draining = true;
    while (this.isReady() && takesResults(output)) {
      const { state, value } = outbox.shift();
      this.settled--;
      if (state === 'threw') return this.fail(value);
      this.downstream.next(value as Out);
    }
    if (this.isDone()) return this.finish();
    this.draining = false;
    if (output.paused) {
      if (this.isReady()) this.handover.request();
      return this.wakeup.request();
    }
    this.claimThread();
    this.inputs.regulate(this.inputs.size > 0 || !this.hasRoom());
  }
}
