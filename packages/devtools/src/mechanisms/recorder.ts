import { isReflex, noop, type Observable, type ReadonlyReflex } from '@millrace/core';
import { type DebugHook, Flow, type Sink } from '@millrace/core/kit';
import { ErrorPaths } from './error-paths';
import { briefKindOf, keepApart, keepsIdentity } from './internals';
import { Origins, UNKNOWN } from './origins';
import { type Plan, type Records, Stage } from './stage';

type Stream = Observable<unknown>;

/** Reading the stack costs a hundred times what `of(x)` does, so only this many such sources are watched a tick. */
export const BRIEF_SOURCES = 2000;
/** A stream that falls back on itself reuses its sink for ever. Past this many rounds, its stages do so too. */
const MOST_RELAYS = 16;

/** Watches the streams that are built while it is core's hook, by giving each an `attach` of its own. */
export class Recorder implements DebugHook, Records {
  readonly consumers = new Set<Stage>();
  readonly errors = new ErrorPaths();
  lastId = 0;
  isOn = false;
  /** How many more brief sources may be watched until this is raised again. */
  allowance = 0;
  private readonly origins = new Origins();
  private readonly plans = new WeakMap<object, Plan>();
  private readonly briefKinds = new WeakMap<object, string>();
  /** While an operator is being applied, the streams that it has made. They are the parts of one stage. */
  private parts: unknown[] | undefined = undefined;
  /** The stage that is being subscribed to. */
  private attaching: Stage | undefined = undefined;

  stream(stream: object): void {
    if (this.parts) return void this.parts.push(stream);
    const kind = this.briefKindOf(stream);
    if (kind && --this.allowance < 0) return;
    const origin = this.origins.ofBuilding(classNameOf(stream));
    if (kind || origin !== UNKNOWN) this.watch(stream as Stream, { origin, kind });
  }

  operator<S, R>(apply: (source: S) => R): (source: S) => R {
    if (this.parts) return apply;
    const origin = this.origins.ofBuilding();
    return (source) => {
      if (this.parts || !this.isOn) return apply(source);
      // Its source counts what goes into it, so that is watched even if it is older, or Millrace's own.
      if (this.planOf(source)) keepApart(source as Stream);
      const parts: unknown[] = (this.parts = []);
      let result: R;
      try {
        result = apply(source);
      } finally {
        this.parts = undefined;
      }
      if (parts.includes(result)) this.watch(result as Stream, { origin, source });
      return result;
    };
  }

  consumerError(error: unknown): void {
    this.errors.raisedByConsumer(error);
  }

  label(stream: unknown, label: string): void {
    if (isReflex(stream) && !this.plans.has(stream)) this.watchValue(stream);
    const plan = this.planOf(stream);
    if (plan) plan.label = label;
  }

  /** The plan of a stream, which is watched from now on. Another library's has none. */
  private planOf(input: unknown): Plan | undefined {
    const stream = input as Stream;
    if (
      !this.plans.has(stream) &&
      Object.isExtensible(stream) &&
      Symbol.for('millrace.observable') in stream
    ) {
      const kind = this.briefKindOf(stream) || ('next' in stream ? classNameOf(stream) : undefined);
      this.watch(stream, { origin: UNKNOWN, kind: kind ?? ('key' in stream ? 'group' : undefined) });
    }
    return this.plans.get(stream);
  }

  private watch(stream: Stream, plan: Plan): void {
    // eslint-disable-next-line @typescript-eslint/unbound-method -- it is called on the stream
    const [{ attach }, recorder] = [stream, this];
    this.plans.set(stream, plan);
    override(stream, 'attach', function watchedAttach(this: Stream, sink: Sink<unknown>): void {
      const { attaching } = recorder;
      const stage = recorder.isOn ? recorder.watchSink(plan, this, sink) : undefined;
      recorder.attaching = stage ?? attaching;
      try {
        attach.call(this, stage?.watched === sink ? stage : sink);
      } finally {
        recorder.attaching = attaching;
      }
    });
  }

  /** The stage that is to stand between `stream` and `sink`, unless the stage below stands for `stream` too. */
  private watchSink(plan: Plan, stream: Stream, sink: Sink<unknown>): Stage | undefined {
    const below = Stage.owning(sink);
    const mustStay = !plan.source && keepsIdentity(sink);
    if (!below) {
      const consumer = this.watchConsumer(sink);
      return mustStay
        ? divert(sink, (onward) => consumer.open(plan, stream, onward))
        : consumer.open(plan, stream, sink);
    }
    const isPart = plan.origin === below.plan.origin && plan.origin !== UNKNOWN && !plan.source;
    if (isPart || mustStay || (sink === below && below.relays >= MOST_RELAYS)) return undefined;
    return below.open(plan, stream, sink);
  }

  private watchConsumer(sink: Sink<unknown>): Stage {
    const origin = this.origins.ofSubscribing();
    return new Stage(this, origin === UNKNOWN && this.attaching ? this.attaching.plan : { origin }, sink);
  }

  /** A value's subscribers come through no `attach`. A silent one beside each stands for it. */
  private watchValue(value: ReadonlyReflex<unknown>): void {
    const subscribe = value.subscribe as (...args: unknown[]) => ReturnType<typeof value.subscribe>;
    this.watch(value, { origin: { name: 'value', site: this.origins.ofBuilding().site } });
    override(value, 'subscribe', (...args: unknown[]) => {
      const stop = subscribe(...args);
      if (!this.isOn || stop.closed) return stop;
      const sink = { flow: new Flow(), next: noop, error: noop, complete: noop };
      const stage = this.watchConsumer(sink).open(this.plans.get(value)!, value, sink);
      stop.add(subscribe(() => stage.next(undefined)));
      stop.add(sink.flow);
      return stop;
    });
  }

  /** Empty for any other stream. */
  private briefKindOf({ constructor }: object): string {
    let kind = this.briefKinds.get(constructor);
    if (kind === undefined) this.briefKinds.set(constructor, (kind = briefKindOf(constructor.name) ?? ''));
    return kind;
  }
}

/** Puts a stage inside a sink that nothing may stand in front of. `open` gets the sink's own methods. */
function divert(sink: Sink<unknown>, open: (onward: Sink<unknown>) => Stage): Stage {
  const { flow } = sink;
  const stage = open({
    flow,
    next: sink.next.bind(sink),
    error: sink.error.bind(sink),
    complete: sink.complete.bind(sink),
  });
  for (const name of ['next', 'error', 'complete'] as const) override(sink, name, stage[name].bind(stage));
  return stage;
}

function classNameOf({ constructor }: object): string {
  return constructor.name.replace(/^_|\$?\d+$/g, '');
}

function override(target: object, name: string, value: unknown): void {
  Object.defineProperty(target, name, { value, configurable: true, writable: true });
}
