import type { Sink } from '@millrace/core/kit';
import { generate } from './generate';
import { type Template, templates } from './templates';

/** The entrances of a run, for one subscription. */
export type Compiled = Required<Pick<Sink<unknown>, 'next' | 'nextEach' | 'nextRange'>>;

type Fields = Record<string, unknown>;
type Factory = (sinks: Fields[]) => Compiled;

export const CACHE_SIZE = 256;

/** By pipeline, least recently used first. */
const cache = new Map<string, Factory>();
let compiledCount = 0;
let forbidden = false;

/** Generated code for the run that begins at the sink `first`, or where that cannot be, the sink's own way. */
export function compile(names: readonly string[], first: Sink<unknown>): Compiled {
  const run = names.map((name) => templates[name]!);
  const sinks = sinksOf(run, first);
  const factory = sinks && factoryFor(run, keyOf(names, run, sinks));
  if (factory) return factory(sinks);
  return { next: (value) => first.next(value), nextEach: (_, start) => start, nextRange: (start) => start };
}

/** The sinks of a run, if each has the fields that its template needs. Packages may differ in version. */
function sinksOf(run: readonly Template[], first: Sink<unknown>): Fields[] | undefined {
  const sinks: Fields[] = [];
  let sink = first as unknown as Fields;
  for (const { constants = [], state = [] } of run) {
    if (![...constants, ...state, 'output', 'downstream'].every((field) => field in sink)) return undefined;
    sinks.push(sink);
    sink = sink.downstream as Fields;
  }
  return sinks;
}

// Pipelines of one shape but with other callbacks get code of their own: a call site that has seen only one
// callback can inline it. The callbacks' text tells them apart even when the closures are made afresh.
function keyOf(names: readonly string[], run: readonly Template[], sinks: Fields[]): string {
  const textOf = (held: unknown): string => {
    const callback = typeof held === 'object' ? (held as Fields | null)?.next : held;
    return typeof callback === 'function' ? Function.prototype.toString.call(callback) : '';
  };
  const texts = run.flatMap(({ constants = [] }, index) =>
    constants.map((name) => textOf(sinks[index][name])),
  );
  return [...names, ...texts].join('\n');
}

function factoryFor(run: readonly Template[], key: string): Factory | undefined {
  const factory = cache.get(key) ?? build(run);
  if (!factory) return undefined;
  cache.delete(key);
  cache.set(key, factory);
  if (cache.size > CACHE_SIZE) cache.delete(cache.keys().next().value!);
  return factory;
}

function build(run: readonly Template[]): Factory | undefined {
  if (forbidden) return undefined;
  try {
    // The number keeps the engine from sharing one function's type feedback between equal sources.
    // eslint-disable-next-line @typescript-eslint/no-implied-eval -- this package exists to generate code
    return new Function('sinks', `// ${compiledCount++}\n${generate(run)}`) as Factory;
  } catch (error) {
    if (error instanceof SyntaxError) throw error;
    // Try only once: a page reports each attempt as a violation of its content security policy.
    forbidden = true;
    return undefined;
  }
}
