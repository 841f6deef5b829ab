import { sleep } from '../waiting';
import type { Command, Driver } from './driver';
import { Line } from './line';
import { explain, replyCode } from './replies';

/** Refusals of a server that is starting, busy or handing over. */
const PASSING = ['LOADING', 'BUSY', 'CLUSTERDOWN', 'TRYAGAIN', 'MASTERDOWN', 'MOVED', 'ASK', 'UNBLOCKED'];

/** A failure that may pass. */
export class Outage extends Error {
  constructor(
    caller: string,
    override readonly cause: Error,
    /** Whether Redis may have run the command. */
    readonly inDoubt: boolean,
  ) {
    super(`${caller}: Redis cannot be reached: ${cause.message}`);
  }
}

/** A way to Redis that outlasts its connections. It opens one when there is something to send. */
export class Link {
  private line: Line | undefined = undefined;
  private sending = 0;
  private hasWorked = false;
  private isRetired = false;
  private failures = 0;
  private failingSince = 0;

  constructor(
    private readonly caller: string,
    private readonly driver: Driver,
  ) {}

  /** For how many milliseconds every command has met an outage. */
  get downtime(): number {
    return this.failures && performance.now() - this.failingSince;
  }

  /** Sends a command once. Commands go out in the order of the calls. */
  async send(command: Command): Promise<unknown> {
    if (!this.line || this.line.closed) this.line = new Line(this.driver);
    const { line } = this;
    let isSent = false;
    this.sending++;
    try {
      await line.opened;
      isSent = true;
      const reply = await line.send(command);
      this.hasWorked = true;
      this.failures = 0;
      return reply;
    } catch (error) {
      const failure = this.judge(error as Error, isSent);
      if (!isSent || failure instanceof Outage) line.close();
      throw failure;
    } finally {
      if (!--this.sending && this.isRetired) this.cut();
    }
  }

  /** Sends a command that does no harm twice, again after each outage for as long as `keepTrying` says. */
  async insist(command: Command, keepTrying: () => boolean): Promise<unknown> {
    for (;;) {
      try {
        return await this.send(command);
      } catch (error) {
        if (!(error instanceof Outage) || !keepTrying()) throw error;
        await this.backOff();
        if (!keepTrying()) throw error;
      }
    }
  }

  /** Waits up to half a second, by chance, so that clients do not all come back at once. */
  backOff(): Promise<void> {
    return sleep(Math.min(10 * 2 ** this.failures, 500) * (0.5 + Math.random() / 2));
  }

  /** Closes the connection now. What is under way meets an outage. */
  cut(): void {
    this.line?.close();
  }

  /** From now on, keeps no connection open that has nothing under way. */
  retire(): void {
    this.isRetired = true;
    if (!this.sending) this.cut();
  }

  private judge(error: Error, isSent: boolean): Error {
    const code = replyCode(error);
    // A primary turns read-only in a failover. One that was so from the start is the wrong server.
    if (code && !PASSING.includes(code) && !(code === 'READONLY' && this.hasWorked)) {
      return new Error(`${this.caller}: ${explain(code, error)}`, { cause: error });
    }
    if (!this.failures++) this.failingSince = performance.now();
    return new Outage(this.caller, error, isSent && !code);
  }
}
