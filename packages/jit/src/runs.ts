import { Observable, type OperatorFunction } from '@millrace/core';
import { attachInput, type Flow, fromArgument, type Sink, stageOf } from '@millrace/core/kit';
import { compile, type Compiled, findCompiled } from './compile';
import { templates } from './templates';

/** Applies the operators, and groups neighbours that have a template into runs, which compile separately. */
export function fuseAfter(
  threshold: number,
  operators: OperatorFunction<unknown, unknown>[],
): OperatorFunction<unknown, unknown> {
  return (source) => {
    let stream = source;
    let run: Run | undefined;
    for (const operator of operators) {
      const start = new Run(fromArgument('fuse', "an operator's source", stream), threshold);
      stream = operator(start);
      const stage = stageOf(stream);
      const template = stage?.source === start ? templates[stage.step[0]] : undefined;
      if (template) (run ??= start).names.push(stage!.step[0]);
      if (!template || template.final) run = undefined;
    }
    return stream;
  };
}

/** Stands in front of an operator. If a run begins there, it takes over the values on their way in. */
class Run extends Observable<unknown> {
  /** The operators of the run, or none where no run begins. */
  readonly names: string[] = [];
  /** How many values have passed uncompiled, over all subscriptions. */
  seen = 0;

  constructor(
    private readonly source: Observable<unknown>,
    readonly threshold: number,
  ) {
    super();
  }

  override attach(first: Sink<unknown>): void {
    attachInput(this.source, this.names.length > 0 ? new RunSink(this, first) : first);
  }
}

/**
 * The operators' own sinks are always there, keep all state, and handle errors and completion. Generated code
 * only moves values through them faster, so it can take over between any two values.
 */
class RunSink implements Sink<unknown> {
  readonly flow: Flow;
  private compiled: Compiled | undefined = undefined;
  private seen = 0;

  constructor(
    private readonly run: Run,
    private readonly first: Sink<unknown>,
  ) {
    this.flow = first.flow;
  }

  next(value: unknown): void {
    if (this.compiled) return this.compiled.next(value);
    this.first.next(value);
    this.count();
  }

  // An array's length does not tell that compiling pays, since `take` may stop it early. So these count too.
  nextEach(values: ArrayLike<unknown>, index: number, flow: Flow): number {
    while (!this.compiled && index < values.length && flow.open) this.next(values[index++]);
    return this.compiled?.nextEach(values, index, flow) ?? index;
  }

  nextRange(value: number, end: number, flow: Flow): number {
    while (!this.compiled && value < end && flow.open) this.next(value++);
    return this.compiled?.nextRange(value, end, flow) ?? value;
  }

  error(error: unknown): void {
    this.first.error(error);
  }

  complete(): void {
    this.first.complete();
  }

  private count(): void {
    const { run } = this;
    this.seen++;
    run.seen++;
    // Even code that is compiled already must be looked up, which a short subscription would not earn back.
    if (this.seen * 100 < run.threshold || this.flow.closed) return;
    if (run.seen >= run.threshold) this.compiled = compile(run.names, this.first);
    // A pipeline that is built anew for each use may have been compiled for an earlier one.
    else if (this.seen * 10 === run.threshold) this.compiled = findCompiled(run.names, this.first);
  }
}
