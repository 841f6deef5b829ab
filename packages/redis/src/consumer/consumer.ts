import { noop } from '@millrace/core';
import { type Flow, Queue, type Sink, Wakeup } from '@millrace/core/kit';
import { Bell, nextTurn } from '../waiting';
import { Claims } from './claims';
import type { RedisDelivery } from './delivery';
import { Intake } from './intake';
import type { Membership } from './membership';

/** A read takes what the consumer gets through in about this many milliseconds, and leaves the rest to others. */
const READ_AHEAD = 50;
const MAX_BATCH = 1024;

/** One subscription to a group: it emits what has arrived, and asks for more when that has been taken. */
export class Consumer {
  private readonly arrived = new Queue<RedisDelivery>();
  private readonly changed = new Bell();
  private readonly resumed: Wakeup;
  private readonly claims: Claims;
  private readonly intake: Intake;
  private readonly flow: Flow;
  /** Gone once it is stopped, since a delivery that the user keeps leads here. */
  private sink: Sink<RedisDelivery> | undefined;
  private lateFailure: { error: unknown } | undefined = undefined;
  private batchSize = 1;
  private lastSize = 0;
  private lastArrival = 0;

  constructor(
    sink: Sink<RedisDelivery>,
    private readonly member: Membership,
  ) {
    this.sink = sink;
    this.flow = sink.flow;
    this.resumed = new Wakeup(sink.flow, () => this.emit());
    this.claims = new Claims(
      member,
      () => this.onSettled(),
      (error) => this.fail(error),
    );
    this.intake = new Intake(member, this.claims);
  }

  /** Resolves when the consumer has been stopped, and has left its group. Rejects if Redis did not get all. */
  async run(): Promise<void> {
    try {
      await this.pump();
    } catch (error) {
      this.fail(error);
    }
    // What cannot be handed back is taken over after `claimAfter`, as if this consumer had died.
    await this.intake.leave().catch(noop);
    this.member.link.retire();
    if (this.lateFailure) throw this.lateFailure.error;
  }

  stop(): void {
    this.sink = undefined;
    this.member.stop();
    this.changed.ring();
  }

  private get room(): number {
    return this.member.settings.maxInFlight - this.claims.unsettled;
  }

  private get wantsMore(): boolean {
    return !!this.sink && !this.arrived.size && !this.flow.paused && this.room > 0;
  }

  private async pump(): Promise<void> {
    while (this.sink) {
      if (this.wantsMore) {
        // Quick handlers finish meanwhile, and their acknowledgements go out before the read.
        await nextTurn();
        if (this.wantsMore) await this.fetch();
      }
      this.emit();
      if (this.sink && !this.wantsMore) await this.changed.wait();
    }
  }

  private emit(): void {
    const { arrived, flow } = this;
    while (this.sink && arrived.size && !flow.paused) this.sink.next(arrived.shift());
    if (flow.paused) this.resumed.request();
    else this.changed.ring();
  }

  /** While entries wait, `emit` will ring. Waking the loop for each of them would cost as much as a tiny job. */
  private onSettled(): void {
    if (!this.arrived.size) this.changed.ring();
  }

  private async fetch(): Promise<void> {
    if (this.lastSize) {
      const atLastPace = Math.ceil((this.lastSize * READ_AHEAD) / (performance.now() - this.lastArrival));
      this.batchSize = Math.min(atLastPace, Math.max(this.batchSize, 2 * this.lastSize), MAX_BATCH);
    }
    const entries = await this.intake.take(Math.min(this.batchSize, this.room));
    for (const entry of entries) this.arrived.push(this.claims.add(entry));
    this.lastSize = entries.length;
    this.lastArrival = performance.now();
  }

  private fail(error: unknown): void {
    const { sink } = this;
    this.stop();
    if (sink) sink.error(error);
    else this.lateFailure ??= { error };
  }
}
