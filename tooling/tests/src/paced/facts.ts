import type { Excuse } from './excuses';

/** What holds of a stream however late its sources are read. */
export interface Facts {
  /** Its values come in the oracle's order. */
  readonly ordered: boolean;
  /** How many of the oracle's values it has. */
  readonly extent: 'all' | 'prefix' | 'some';
  /** It may end with an error. */
  readonly fails: boolean;
  /** It must be subscribed to at the start, and once. */
  readonly hot: boolean;
  /** It sends nothing during a pause. */
  readonly waits: boolean;
  /** Unless it is paused, it ends before any time passes. */
  readonly instant: boolean;
  /** About how many values it has for each of its source's. */
  readonly growth: number;
}

/** The facts of an array. */
export const ARRAY: Facts = {
  ordered: true,
  extent: 'all',
  fails: false,
  hot: false,
  waits: true,
  instant: true,
  growth: 1,
};

/** What a source or step does to the facts. With no traits, it treats each value alone and at once, as `map` does. */
export interface Traits {
  /** What must hold of its input, for anything to be known of its output. */
  readonly needs?: readonly ((input: Facts) => boolean)[];
  readonly gives?: Partial<Facts>;
  /** Values wait in it, and an error of its input discards them. */
  readonly holds?: boolean;
  /** More values may follow those of its input. */
  readonly appends?: boolean;
  /** Which values it loses depends on when they come. `whole` is code that loses none; by default, its own. */
  readonly loses?: { readonly excuse: Excuse; readonly extent: 'prefix' | 'some'; readonly whole?: string };
  readonly growth?: number;
}

export interface Part extends Traits {
  /** Its entry in the table. */
  readonly form: string;
  readonly code: string;
}

/** A random pipeline with its consumer. It is source code, so a failure prints its own reproduction. */
export interface Case {
  readonly program: string;
  /** The program for RxJS. It differs in the steps that may lose values. */
  readonly oracle: string;
  readonly facts: Facts;
  /** The entries of the table that it was made from. */
  readonly forms: readonly string[];
}

/** Keeps a case cheap. */
const MOST_GROWTH = 6;

/** Gives nothing if the result would depend on timing in a way that no relation describes. */
export function compose(source: Part, steps: Part[], consumer: string): Case | undefined {
  let facts: Facts = { ...ARRAY, ...source.gives };
  const oracleSteps: string[] = [];
  for (const step of steps) {
    if (step.needs?.some((holds) => !holds(facts))) return undefined;
    oracleSteps.push(oracleCode(step, facts));
    facts = factsAfter(step, facts);
  }
  if (facts.growth > MOST_GROWTH) return undefined;
  const write = (codes: string[]): string =>
    consumer.replace('STREAM', `${source.code}.pipe(${codes.join(', ')})`);
  return {
    program: write(steps.map(({ code }) => code)),
    oracle: write(oracleSteps),
    facts,
    forms: [source, ...steps].map(({ form }) => form),
  };
}

function oracleCode({ code, loses, holds }: Part, input: Facts): string {
  const whole = loses ? `lossless('${loses.excuse}', pipe(${loses.whole ?? code}))` : code;
  return holds && input.fails ? `patient(pipe(${whole}))` : whole;
}

function factsAfter({ gives, holds, appends, loses, growth = 1 }: Part, input: Facts): Facts {
  let { extent } = input;
  if (extent === 'all' && holds && input.fails) extent = 'prefix';
  if (extent !== 'some' && loses) extent = loses.extent;
  if (extent === 'prefix' && appends) extent = 'some';
  return { ...input, extent, growth: input.growth * growth, ...gives };
}
