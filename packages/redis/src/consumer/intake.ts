import { Outage } from '../connection/link';
import { replyCode } from '../connection/replies';
import type { Claims } from './claims';
import { type Entry, entryOf, type Row, rowsOf } from './entry';
import type { Membership } from './membership';
import { CLAIM, HAND_BACK_STRAYS, JOIN, LEAVE } from './scripts';

/** The most time between two looks for overdue entries, and so the longest that a read blocks. */
const SWEEP_PERIOD = 500;
/** The same while suspects wait for their turn. */
const SUSPECT_PERIOD = 20;

/** Gets a consumer its entries: overdue ones from time to time, and new ones otherwise. */
export class Intake {
  private readonly born = performance.now();
  private start: string;
  private isMember = false;
  /** Whether a reply with entries may have been lost. */
  private hasStrays = false;
  private isCaughtUp = false;
  private isSweepDue = true;
  private sweepAt = 0;
  private cursor = '-';

  constructor(
    private readonly member: Membership,
    private readonly claims: Claims,
  ) {
    this.start = member.settings.start;
  }

  /** Sends one command, so that the caller can look at its consumer between any two. It may bring no entry. */
  async take(count: number): Promise<Entry[]> {
    try {
      if (!this.isMember) await this.join();
      else if (this.hasStrays) await this.handBackStrays();
      else return await (this.isSweepDue ? this.sweep(count) : this.read(count));
    } catch (error) {
      if (error instanceof Outage) {
        this.hasStrays = this.isMember;
        this.isCaughtUp = false;
        if (!this.member.isStopped) await this.member.link.backOff();
      } else if (replyCode((error as Error).cause) === 'NOGROUP') this.isMember = false;
      else throw error;
    }
    return [];
  }

  /** Hands back or waits for all that is held, and takes the consumer's name out of the group. */
  async leave(): Promise<void> {
    const { member } = this;
    const closed = this.claims.close();
    try {
      if (this.hasStrays) await member.insist(member.script(HAND_BACK_STRAYS, this.strayArguments()));
    } finally {
      await closed;
    }
    if (this.isMember) await this.run(LEAVE, []);
  }

  private async join(): Promise<void> {
    // If the group is lost and made again, `$` must not skip what was written in between.
    this.start = (await this.run(JOIN, [this.start])) as string;
    this.isMember = true;
  }

  private async handBackStrays(): Promise<void> {
    await this.run(HAND_BACK_STRAYS, this.strayArguments());
    this.hasStrays = false;
    this.isSweepDue = true;
    this.cursor = '-';
  }

  private strayArguments(): string[] {
    return [String(performance.now() - this.born), ...this.claims.ids];
  }

  private async sweep(count: number): Promise<Entry[]> {
    const { claims } = this;
    const args = [this.cursor, String(count), String(!claims.hasSuspect), ...claims.ids];
    const [cursor, leftSuspect, rows] = (await this.run(CLAIM, args)) as [string, unknown, Row[]];
    this.cursor = cursor;
    if (cursor === '-') {
      this.isSweepDue = false;
      const period = Math.min(this.member.settings.claimAfter / 2, SWEEP_PERIOD);
      this.sweepAt = performance.now() + (Number(leftSuspect) ? SUSPECT_PERIOD : period);
    }
    return rows.map(entryOf);
  }

  /** While there is work, a read goes out right behind the acknowledgements, on their connection. */
  private async read(count: number): Promise<Entry[]> {
    const { link, blockingLink, settings } = this.member;
    const { key, group, consumer } = settings;
    const args = ['xreadgroup', 'GROUP', group, consumer, 'COUNT', String(count)];
    if (this.isCaughtUp) args.push('BLOCK', String(Math.max(1, Math.ceil(this.sweepAt - performance.now()))));
    args.push('STREAMS', key, '>');
    const rows = rowsOf(await (this.isCaughtUp ? blockingLink : link).send({ key, args }));
    this.isCaughtUp = rows.length < count;
    // Only a read makes the next sweep due, so however slow the consumer is, it gets new entries too.
    this.isSweepDue = performance.now() >= this.sweepAt;
    return rows.map(entryOf);
  }

  private run(lua: string, args: string[]): Promise<unknown> {
    return this.member.link.send(this.member.script(lua, args));
  }
}
