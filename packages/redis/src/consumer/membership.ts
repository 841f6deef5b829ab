import { type Command, type Driver, script } from '../connection/driver';
import { Link } from '../connection/link';

/** The options of `fromRedisStream`, checked and complete. Keys have their prefix. */
export interface Settings {
  readonly key: string;
  readonly deadLetterKey: string;
  readonly group: string;
  readonly consumer: string;
  readonly start: string;
  readonly maxInFlight: number;
  readonly claimAfter: number;
  readonly maxDeliveries: number;
}

/** Stands for `Infinity`. It is less than the idle time of an entry that is dated 1970. */
const NEVER = 1e12;
/** How long a consumer that has been stopped still waits for Redis. */
const PATIENCE = 5000;

/** One consumer's place in its group: its settings, and its connections. */
export class Membership {
  readonly link: Link;
  /** A blocking read would hold up acknowledgements, so it has a connection to itself. */
  readonly blockingLink: Link;
  isStopped = false;

  constructor(
    driver: Driver,
    readonly settings: Settings,
  ) {
    this.link = new Link('fromRedisStream', driver);
    this.blockingLink = new Link('fromRedisStream', driver);
  }

  /** A call of one of the consumer's scripts. */
  script(lua: string, args: string[] = []): Command {
    const { key, deadLetterKey, group, consumer, claimAfter, maxDeliveries } = this.settings;
    const limits = [claimAfter, maxDeliveries].map((limit) => String(Math.min(Math.ceil(limit), NEVER)));
    return script(lua, [key, deadLetterKey], [group, consumer, ...limits, ...args]);
  }

  /** Sends a command until it gets through, or an outage has outlasted the patience of a stopped consumer. */
  insist(command: Command): Promise<unknown> {
    return this.link.insist(command, () => !this.isStopped || this.link.downtime < PATIENCE);
  }

  stop(): void {
    this.isStopped = true;
    this.blockingLink.cut();
  }
}
