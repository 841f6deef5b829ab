import { VirtualClock } from './clock';
import { consumersInto, LEFT } from './consumers';
import { type Library, propsFor, type Stage } from './props';

/** All that a program did. */
export interface Outcome {
  readonly values: number[];
  /** `undefined` is a hang. */
  ending: 'complete' | typeof LEFT | `error ${string}` | undefined;
  /** The sources that were still open a while after the ending. */
  readonly unclosed: string[];
  /** Rejections and exceptions that nothing handled. */
  readonly unhandled: string[];
}

export interface Setting {
  readonly library: Library;
  /** A plain subscriber stands in for the program's consumer. */
  readonly plain?: boolean;
  /** More names for the program to use. */
  readonly extras?: object;
}

/** Longer than any work that may be under way at the ending, in ms. */
const GRACE = 100;

export async function run(program: string, { library, plain = false, extras }: Setting): Promise<Outcome> {
  const outcome: Outcome = { values: [], ending: undefined, unclosed: [], unhandled: [] };
  const clock = new VirtualClock();
  const stage: Stage = { library, opened: [], afterStart: [], hasEnded: () => !!outcome.ending };
  const props = { ...propsFor(stage), ...extras, consume: consumersInto(outcome.values, plain) };
  let isOver = false;

  const inspect = (): void => {
    outcome.unclosed.push(
      ...new Set(stage.opened.filter((source) => source.isOpen()).map(({ name }) => name)),
    );
    if (clock.pending > 0) outcome.unclosed.push('timer');
    isOver = true;
  };
  const end = (ending: Outcome['ending']): void => {
    outcome.ending = ending;
    setTimeout(inspect, GRACE);
  };
  const start = (): void => {
    evaluate(program, props, library).then(
      () => end('complete'),
      (error: unknown) => end(error === LEFT ? LEFT : `error ${String(error)}`),
    );
    for (const action of stage.afterStart) action();
  };
  const report = (error: unknown): void => void outcome.unhandled.push(String(error));

  process.on('unhandledRejection', report).on('uncaughtException', report);
  await clock.run(start, () => isOver, report);
  process.off('unhandledRejection', report).off('uncaughtException', report);
  return outcome;
}

function evaluate(program: string, props: object, library: Library): Promise<void> {
  const names = [...new Set(program.match(/\w+/g))].filter((name) => name in props || name in library);
  // eslint-disable-next-line @typescript-eslint/no-implied-eval -- programs are text that the test itself wrote
  const compiled = new Function(...names, `return ${program}`) as (...values: unknown[]) => Promise<void>;
  return compiled(...names.map((name): unknown => Reflect.get(name in props ? props : library, name)));
}
