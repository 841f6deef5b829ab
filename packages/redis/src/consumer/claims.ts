import type { Command } from '../connection/driver';
import { Bell, nextTurn } from '../waiting';
import { LEASE, type Lease, type LeasedAck, type RedisDelivery } from './delivery';
import type { Entry } from './entry';
import type { Membership } from './membership';
import { HAND_BACK, NACK, RENEW } from './scripts';

type Outcome = 'ack' | 'nack' | 'handBack';

/** The claims that got one outcome in one turn of the event loop. */
interface Batch {
  readonly claims: Claim[];
  readonly receipt: Promise<void>;
}

/** This consumer's hold on one entry. */
class Claim implements Lease {
  outcome: Outcome | undefined = undefined;
  /** Settles when Redis has the outcome. */
  receipt: Promise<void> | undefined = undefined;
  isRetained = false;

  constructor(
    readonly entry: Entry,
    /** Where it is in `held`. */
    public index: number,
    private readonly claims: Claims,
  ) {}

  retain(): boolean {
    this.isRetained = true;
    return this.outcome !== 'handBack';
  }

  handBack(): void {
    void this.claims.settle(this, 'handBack');
  }
}

/** The entries that a consumer holds. It keeps its claim on them fresh, and reports their outcomes in batches. */
export class Claims {
  unsettled = 0;
  /** A claim stays until Redis has its outcome. A `Set` would keep dead ones alive through its outgrown tables. */
  private readonly held: Claim[] = [];
  private readonly due: Partial<Record<Outcome, Batch>> = {};
  private readonly renewals: ReturnType<typeof setInterval>;
  private readonly emptied = new Bell();
  private isRenewing = false;

  constructor(
    private readonly member: Membership,
    private readonly onSettled: () => void,
    private readonly onError: (error: unknown) => void,
  ) {
    const period = Math.min(member.settings.claimAfter / 4, 10_000);
    this.renewals = setInterval(() => void this.renew(), period);
  }

  get ids(): string[] {
    return this.held.map(({ entry }) => entry.id);
  }

  get hasSuspect(): boolean {
    return this.held.some(({ entry }) => entry.isSuspect);
  }

  add(entry: Entry): RedisDelivery {
    const claim = new Claim(entry, this.held.length, this);
    this.held.push(claim);
    this.unsettled++;
    const ack: LeasedAck = () => this.settle(claim, 'ack');
    ack[LEASE] = claim;
    const { id, fields, deliveries } = entry;
    return { id, fields, deliveries, ack, nack: () => this.settle(claim, 'nack') };
  }

  settle(claim: Claim, outcome: Outcome): Promise<void> {
    if (!claim.outcome) {
      this.unsettled--;
      this.onSettled();
    } else if (claim.outcome !== 'handBack' || outcome !== 'ack') {
      // The first outcome stands, but work that was finished after a stop need not be done again.
      return claim.receipt!;
    }
    const batch = (this.due[outcome] ??= this.startBatch(outcome));
    batch.claims.push(claim);
    claim.outcome = outcome;
    return (claim.receipt = batch.receipt);
  }

  /** Hands back what nobody has retained, and waits until the rest is settled. */
  async close(): Promise<void> {
    for (const claim of this.held) if (!claim.isRetained) claim.handBack();
    if (this.held.length) await this.emptied.wait();
    clearInterval(this.renewals);
  }

  private startBatch(outcome: Outcome): Batch {
    const claims: Claim[] = [];
    const receipt = nextTurn().then(() => this.report(outcome, claims));
    receipt.catch(this.onError);
    return { claims, receipt };
  }

  private async report(outcome: Outcome, claims: Claim[]): Promise<void> {
    this.due[outcome] = undefined;
    const ids = claims.map(({ entry }) => entry.id);
    try {
      await this.member.insist(this.commandFor(outcome, ids));
    } finally {
      for (const claim of claims) this.drop(claim);
      if (!this.held.length) this.emptied.ring();
    }
  }

  private drop(claim: Claim): void {
    const { held } = this;
    if (held[claim.index] !== claim) return;
    const last = held.pop()!;
    if (last !== claim) held[(last.index = claim.index)] = last;
  }

  private commandFor(outcome: Outcome, ids: string[]): Command {
    const { key, group } = this.member.settings;
    if (outcome === 'ack') return { key, args: ['xack', key, group, ...ids] };
    return this.member.script(outcome === 'nack' ? NACK : HAND_BACK, ids);
  }

  private async renew(): Promise<void> {
    if (!this.held.length || this.isRenewing) return;
    this.isRenewing = true;
    try {
      await this.member.insist(this.member.script(RENEW, this.ids));
    } catch (error) {
      this.onError(error);
    }
    this.isRenewing = false;
  }
}
