// All that this package knows of the private fields of flows, paces, sinks and streams. The copy of core at hand
// may be older or newer, or have its fields renamed, so a missing field gives less detail and never an error.
import type { Flow, Sink } from '@millrace/core/kit';

interface List<T> {
  readonly first?: Link<T>;
  [OWNER]?: unknown;
}

interface Link<T> {
  readonly value: T;
  readonly list?: List<T>;
  readonly next?: Link<T>;
}

interface Ledger {
  readonly later?: List<unknown>;
  /** Makes that list, which a flow with one teardown does without. */
  list?(): List<unknown>;
  /** Its parent's ledger, or else where it stands in its parent's list. */
  readonly holder?: Ledger;
  readonly places?: Link<unknown> | Link<unknown>[];
}

interface FlowFields {
  readonly ledger?: Ledger;
  readonly pace?: { readonly consumer?: Flow; readonly branches?: List<Flow> };
}

interface QueueFields {
  readonly size: number;
  readonly name?: string;
  readonly highWaterMark?: number;
}

interface SinkFields {
  /** Of a `Subscriber`, and of the drop-in's. */
  readonly recipient?: Partial<Sink<unknown>>;
  readonly destination?: Partial<Sink<unknown>>;
  /** Of a `ForwardingSink`. */
  readonly downstream?: SinkFields;
  /** Of a flattening operator. */
  readonly active?: number;
  /** Of an input of `zip`. */
  readonly group?: { readonly backlogs?: QueueFields[] };
  /** Of `withBackpressure`. */
  readonly valve?: { readonly bufferSize?: number };
  /** Of a consumer that pulls. */
  readonly backlog?: QueueFields;
}

const OWNER = /* @__PURE__ */ Symbol('owner');
/** The queues in which values wait, beside backlogs. Others hold times, keys or steps. */
const PLAIN_QUEUES = ['waiting', 'batches'];
/** The backlog of an ordered `mergeMap` that holds its inners. */
const INNERS = 'line';

/** Makes `owner` the owner of `flow`, and so of the flows that branch off it. */
export function claim(flow: Flow, owner: unknown): void {
  const list = flow.closed ? undefined : (flow as unknown as FlowFields).ledger?.list?.();
  if (list) list[OWNER] = owner;
}

/** Who has last claimed `flow`, or else the flow that it branched off. */
export function ownerOf(flow: Flow): unknown {
  const { ledger: { later, holder, places } = {}, pace } = flow as unknown as FlowFields;
  return (
    later?.[OWNER] ??
    (holder?.later ?? (Array.isArray(places) ? places[0] : places)?.list)?.[OWNER] ??
    (pace?.consumer as FlowFields | undefined)?.ledger?.later?.[OWNER]
  );
}

/** Flows that pause together give the same object. */
export function paceOf(flow: Flow): unknown {
  return (flow as unknown as FlowFields).pace;
}

/** The flows of those who read `flow`'s values through a subject: groups, windows and shared streams. */
export function readersOf(flow: Flow): Flow[] {
  const readers = [];
  for (let link = (flow as unknown as FlowFields).pace?.branches?.first; link; link = link.next)
    readers.push(link.value);
  return readers;
}

/** The sink behind the `Subscriber`s that guard it. */
export function unguarded(sink: Sink<unknown>): Sink<unknown> {
  while ((sink.flow as unknown) === sink) {
    const { destination, recipient } = sink as SinkFields;
    const inner = destination ?? recipient;
    if (!inner?.flow || inner.flow === sink.flow || paceOf(inner.flow) !== paceOf(sink.flow)) break;
    sink = inner as Sink<unknown>;
  }
  return sink;
}

/** Whether it is one of the drop-in's subscribers. As in RxJS, a producer is given that very object. */
export function keepsIdentity(sink: Sink<unknown>): boolean {
  return (sink.flow as unknown) === sink && 'destination' in sink;
}

/** The sink that an operator's sink emits to. */
export function downstreamOf(sink: Sink<unknown>): unknown {
  return (sink as SinkFields).downstream;
}

/** How many inners a flattening operator has open, watched or not. */
export function openInnersOf(sink: Sink<unknown>): number {
  const { active } = sink as SinkFields;
  return typeof active === 'number' ? active : 0;
}

/** What a consumer that pulls calls itself: `for await`, `forEach`, `pipeTo` … */
export function consumerNameOf(sink: Sink<unknown>): string | undefined {
  return (sink as SinkFields).backlog?.name;
}

/** A name for an operator whose origin is unknown. */
export function operatorNameOf(sink: Sink<unknown>): string {
  return (
    consumerNameOf(sink) ?? /^_?(\w+)Sink\d*$/.exec(sink.constructor.name)?.[1].toLowerCase() ?? 'operator'
  );
}

/** The values that wait in a stage. */
export interface Load {
  waiting: number;
  /** How many it takes before it pauses its source. */
  limit: number;
}

/** The load of the sinks from `first` down to `end`, which is not one of them. */
export function loadOf(first: Sink<unknown>, end: unknown): Load {
  const load = { waiting: 0, limit: Infinity };
  const add = ({ size, highWaterMark = Infinity }: QueueFields): void => {
    load.waiting += size;
    load.limit = Math.min(load.limit, highWaterMark);
  };
  for (let sink = first as SinkFields | undefined; sink && sink !== end; sink = sink.downstream) {
    for (const field in sink) {
      const held: unknown = sink[field as keyof SinkFields];
      if (
        isQueue(held) &&
        (held.highWaterMark === undefined ? PLAIN_QUEUES.includes(field) : field !== INNERS)
      )
        add(held);
    }
    sink.group?.backlogs?.forEach(add);
    load.limit = sink.valve?.bufferSize ?? load.limit;
  }
  return load;
}

// A sink's fields hold the user's values too, so it calls none of their getters.
function isQueue(held: unknown): held is QueueFields {
  return (
    typeof held === 'object' && held !== null && Object.hasOwn(held, 'slots') && Object.hasOwn(held, 'head')
  );
}

/** Keeps the next operator from going round a stream, as `map` does after `filter`. It still leads to its source. */
export function keepApart(stream: object): void {
  const fields = stream as { describedStage?: { source: unknown; step: unknown } | undefined };
  if (fields.describedStage) fields.describedStage = { ...fields.describedStage, step: ['watched'] };
}

/** The name of a class of source that is over after a few values, and is often made for each value of another. */
export function briefKindOf(className: string): string | undefined {
  return /^_?(Scalar|Array|Promise)Source\d*$/.exec(className)?.[1].toLowerCase().replace('scalar', 'of');
}
