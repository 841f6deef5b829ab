import * as millrace from 'millrace';
import type { Observable, ObservableInput } from 'millrace';
import { colourOf } from '../colours';
import { DURATION, INPUT_NAMES, type Scenario } from '../scenario';
import { execute, type Labelled } from './compile';
import { describe } from './describe';
import type { Outcome } from './outcome';
import { play } from './play';
import { MOST_EVENTS, Tracer } from './tracer';

const { firstValueFrom, from, isObservable, noop, scope, TestScheduler, timer } = millrace;

/** Runs a scenario for `duration` ms of its clock, or in real time until its pipelines have ended. */
export async function runScenario(scenario: Scenario, duration = DURATION): Promise<Outcome> {
  try {
    if (scenario.clock === 'real') {
      return await trace(scenario, (ended, signal) =>
        Promise.race([ended, firstValueFrom(timer(duration), { signal })]),
      );
    }
    const scheduler = new TestScheduler();
    return await scheduler.runAsync(({ flush }) => {
      scheduler.maxFrames = duration;
      return trace(scenario, flush);
    });
  } catch (error) {
    return { problem: error instanceof Error ? describe(error) : `The code threw ${describe(error)}.` };
  }
}

async function trace(
  { code, inputs }: Scenario,
  letTimePass: (ended: Promise<unknown>, signal: AbortSignal) => Promise<unknown>,
): Promise<Outcome> {
  const stop = new AbortController();
  const { signal } = stop;
  const tracer = new Tracer(() => stop.abort());
  const sources = inputs.map((input, inputIndex) =>
    play(input, (index) =>
      tracer.lineage.begin(input.marbles[index].value, colourOf(inputIndex, index), tracer.now()),
    ),
  );
  const variables = {
    ...millrace,
    ...Object.fromEntries(sources.map((source, index) => [INPUT_NAMES[index], source])),
    console: { ...console, log: (...values: unknown[]) => tracer.log(values) },
    sleep: (ms: number) =>
      new Promise((resolve) => timer(ms).subscribe(() => resolve(undefined), { signal })),
  };

  const endings: Promise<void>[] = [];
  /** Subscribes to a stream and to those it emits. Its errors are on the diagram already. */
  function consume(stream: Observable<unknown>): void {
    const next = (value: unknown): void => void (isObservable(value) && consume(value));
    endings.push(new Promise((end) => stream.subscribe({ next, error: noop }, { signal }).add(() => end())));
  }

  function draw([label, source]: Labelled, ...steps: Labelled[]): void {
    if (!isObservable(source)) {
      if (steps.length) throw new TypeError(`${label} is not a stream, so it has no pipe.`);
      return;
    }
    const isOnShow = steps.length > 0 && sources.some((input) => input === source);
    let stream = isOnShow ? source : tracer.probe(label, source);
    for (const [text, step] of steps) {
      if (typeof step !== 'function') throw new TypeError(`pipe: ${text} is not an operator.`);
      stream = tracer.probe(text, from(stream.pipe(step as () => ObservableInput<unknown>)));
    }
    consume(stream);
  }

  try {
    // The thread is used again, so what the code subscribes to itself has to end with the run.
    let executed!: Promise<void>;
    const dispose = scope(() => void (executed = execute(code, variables, draw)));
    if (signal.aborted) dispose();
    signal.addEventListener('abort', () => dispose());
    await executed;
    await letTimePass(Promise.all(endings), signal).catch((error: unknown) => {
      if (!signal.aborted) throw error;
    });
    if (signal.aborted) {
      const count = MOST_EVENTS.toLocaleString('en');
      return { problem: `Stopped after ${count} events. End the endless source with take() or the like.` };
    }
    const rows = structuredClone(tracer.rows);
    return rows.length ? { rows } : { problem: 'Nothing to draw. Write a stream as a statement of its own.' };
  } finally {
    stop.abort();
  }
}
