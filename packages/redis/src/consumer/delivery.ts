/** Work that is settled once, by the first call of either function. */
export interface Acknowledgeable {
  /** Says that the work is done. The promise, which may be ignored, resolves when Redis has recorded that. */
  readonly ack: () => Promise<void>;
  /** Says that the work failed, so that it is delivered again, or becomes a dead letter. */
  readonly nack: () => Promise<void>;
}

/** An entry of a Redis stream, which this consumer holds until it is settled. */
export interface RedisDelivery extends Acknowledgeable {
  /** The entry's ID in the stream. It is the same in every delivery. */
  readonly id: string;
  /** The entry's fields, decoded as UTF-8. */
  readonly fields: Record<string, string>;
  /** How often the entry has been delivered to the group, this time included. */
  readonly deliveries: number;
}

/** How `ackAfter` keeps a delivery from being handed back while a handler may still run for it. */
export interface Lease {
  /** Keeps the claim past the end of the subscription. Returns false if it was handed back already. */
  retain(): boolean;
  /** Hands back a delivery whose work has not begun. */
  handBack(): void;
}

/** The lease hangs on `ack`, so that it survives a `map` that copies the functions to another object. */
export const LEASE = /* @__PURE__ */ Symbol.for('millrace.redis.lease');

export type LeasedAck = Acknowledgeable['ack'] & { [LEASE]?: Lease };
