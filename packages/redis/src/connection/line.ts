import type { Command, Connection, Driver } from './driver';
import { replyCode } from './replies';

/** Silence is counted in ticks, so that a blocked event loop is not taken for a dead server. */
const TICK = 5000;
const SILENT_TICKS = 6;

/** The life of one connection. Whatever waits on it fails when it is closed, or has been silent for 30 s. */
export class Line {
  readonly opened: Promise<unknown>;
  private readonly connection: Connection;
  private readonly waiting = new Set<(error: unknown) => void>();
  private readonly watchdog: ReturnType<typeof setInterval>;
  private silence = 0;
  closed = false;

  constructor(driver: Driver) {
    let refusal: unknown;
    this.connection = driver.create((error) => {
      if (replyCode(error)) refusal = error;
    });
    this.watchdog = setInterval(() => {
      if (this.waiting.size && ++this.silence > SILENT_TICKS) this.close('the server does not answer');
    }, TICK);
    this.opened = this.watch(
      this.connection.connect().then(
        // A client that is closed while it connects may connect all the same.
        () => this.closed && this.connection.close(),
        (error) => Promise.reject(refusal ?? error),
      ),
    );
  }

  send(command: Command): Promise<unknown> {
    return this.watch(this.connection.send(command));
  }

  close(reason = 'the connection was closed'): void {
    if (this.closed) return;
    this.closed = true;
    clearInterval(this.watchdog);
    for (const reject of this.waiting) reject(new Error(reason));
    this.connection.close();
  }

  private watch(reply: Promise<unknown>): Promise<unknown> {
    return new Promise((resolve, reject) => {
      this.waiting.add(reject);
      void reply.then(resolve, reject).then(() => {
        this.waiting.delete(reject);
        this.silence = 0;
      });
    });
  }
}
