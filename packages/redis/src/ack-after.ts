import { isObservable, lastValueFrom, type Observable, type OperatorFunction } from '@millrace/core';
import {
  argumentError,
  Backlog,
  checkFunction,
  DrainingSink,
  operator,
  Queue,
  readCount,
  reportUnhandledError,
  type Sink,
} from '@millrace/core/kit';
import { checkOptions } from './arguments';
import { type Acknowledgeable, LEASE, type Lease, type LeasedAck } from './consumer/delivery';

/** The options of {@link ackAfter}. */
export interface AckAfterOptions<T> {
  /** How many handlers may run at once. The default is 1. */
  concurrency?: number | undefined;
  /** Gets each failure of the handler. By default it goes to `console.error`. If it throws, the stream fails. */
  onError?: ((error: unknown, delivery: T) => void) | undefined;
}

/**
 * Runs `handler` for each delivery. When it has succeeded, acknowledges the delivery and emits the result: what
 * it returned, the value of its promise, or the last value of its stream. A failure gives a `nack`, and does
 * not end the stream. A handler that has begun is finished and settled even after unsubscription.
 *
 * @example
 * ```ts
 * function bill(client: RedisClientLike, charge: (order: Record<string, string>) => Promise<void>) {
 *   return fromRedisStream(client, { key: 'orders', group: 'billing' })
 *     .pipe(ackAfter(({ fields }) => charge(fields), { concurrency: 16 }))
 *     .subscribe();
 * }
 * ```
 */
export function ackAfter<T extends Acknowledgeable, R>(
  handler: (delivery: T) => Observable<R> | PromiseLike<R> | R,
  options: AckAfterOptions<T> = {},
): OperatorFunction<T, R> {
  checkFunction('ackAfter', 'handler', handler);
  checkOptions('ackAfter', options);
  const { concurrency = 1, onError = logFailure } = options;
  const limit = readCount('ackAfter', 'concurrency', concurrency, 1);
  checkFunction('ackAfter', 'onError', onError);
  return operator((downstream) => new AckAfterSink(downstream, handler, limit, onError));
}

/** Claims are renewed from the event loop, so handlers that never wait give way after this many milliseconds. */
const TIME_SLICE = 10;
/** A pause for each delivery costs more than a tiny job does, so this many may wait for such handlers. */
const MAX_AHEAD = 16;

class AckAfterSink<T extends Acknowledgeable, R> extends DrainingSink<T, R> {
  private readonly waiting = new Backlog<T>('ackAfter', this.flow, (error) => this.fail(error), Infinity);
  private readonly results = new Queue<R>();
  /** The end of the stream waits for these receipts, so that what comes after it finds the work recorded. */
  private unconfirmed = 0;
  private lastReceipt: Promise<void> | undefined = undefined;
  private running = 0;
  private isHolding = false;
  /** This turn of the event loop: until when handlers may start, and how many have begun and ended in it. */
  private slice: { readonly end: number; finished: number } | undefined = undefined;

  constructor(
    downstream: Sink<R>,
    private readonly handler: (delivery: T) => unknown,
    private readonly concurrency: number,
    private readonly onError: (error: unknown, delivery: T) => void,
  ) {
    super(downstream, downstream.flow.fork());
    this.output.add(() => {
      // A handler that runs on must not keep the consumer alive.
      this.detach();
      while (this.waiting.size) leaseOf(this.waiting.shift())?.handBack();
    });
  }

  next(delivery: T): void {
    if (typeof delivery?.ack !== 'function' || typeof delivery.nack !== 'function') {
      return this.fail(argumentError('ackAfter', 'each value', 'a delivery, with ack and nack', delivery));
    }
    // One that was handed back on its way here is another consumer's by now.
    if (leaseOf(delivery)?.retain() === false) return;
    this.waiting.push(delivery);
    this.advance();
  }

  protected step(): boolean {
    if (this.output.paused) return false;
    if (this.results.size) this.emit(this.results.shift());
    else if (this.waiting.size && this.running < this.concurrency && this.hasTime()) {
      void this.handle(this.waiting.shift());
    } else return false;
    return true;
  }

  protected isEmpty(): boolean {
    return !this.waiting.size && !this.running && !this.results.size && !this.unconfirmed;
  }

  /** Unless handlers are finishing at once, no delivery is taken to wait here: another consumer may be free. */
  protected regulate(): void {
    const { size } = this.waiting;
    const isBusy = size > 0 || this.running >= this.concurrency || this.output.paused;
    const holds = isBusy && (this.isHolding || size >= Math.min(this.slice?.finished ?? 0, MAX_AHEAD));
    if (holds === this.isHolding) return;
    this.isHolding = holds;
    if (holds) this.flow.pause();
    else this.flow.resume();
  }

  private hasTime(): boolean {
    if (this.slice) return Date.now() < this.slice.end;
    this.slice = { end: Date.now() + TIME_SLICE, finished: 0 };
    setImmediate(() => {
      this.slice = undefined;
      this.advance();
    });
    return true;
  }

  private async handle(delivery: T): Promise<void> {
    const { handler, slice } = this;
    this.running++;
    try {
      let result: unknown = await handler(delivery);
      if (typeof result === 'object' && isObservable(result)) {
        result = await lastValueFrom(result, { defaultValue: undefined });
      }
      this.track(delivery.ack());
      this.results.push(result as R);
    } catch (error) {
      this.track(delivery.nack());
      this.report(error, delivery);
    }
    this.running--;
    slice!.finished++;
    this.advance();
  }

  private track(receipt: Promise<void>): void {
    // The deliveries of a batch share one promise.
    if (receipt === this.lastReceipt) return;
    this.lastReceipt = receipt;
    this.unconfirmed++;
    Promise.resolve(receipt).then(
      () => {
        this.unconfirmed--;
        this.advance();
      },
      (error) => this.fail(error),
    );
  }

  private report(error: unknown, delivery: T): void {
    const { onError } = this;
    try {
      onError(error, delivery);
    } catch (thrown) {
      if (this.output.closed) reportUnhandledError(thrown);
      else this.fail(thrown);
    }
  }
}

function leaseOf({ ack }: Acknowledgeable): Lease | undefined {
  return (ack as LeasedAck)[LEASE];
}

function logFailure(error: unknown): void {
  console.error('ackAfter: the handler failed:', error);
}
