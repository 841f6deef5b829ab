import type { Sink, WatchingSink } from '@millrace/core/kit';
import { generate } from './generate';
import { type Template, templates } from './templates';

/** The entrances of a run, for one subscription. */
export type Compiled = Required<Pick<Sink<unknown>, 'next' | 'nextEach' | 'nextRange'>>;

type Fields = Record<string, unknown>;
type Factory = (sinks: Fields[], watchers: WatchingSink[]) => Compiled;

interface Chain {
  readonly sinks: Fields[];
  /** What a debugger has put among them, and for each, the index of the sink that it stands before. */
  readonly watchers: WatchingSink[];
  readonly places: number[];
}

export const CACHE_SIZE = 256;

/** By pipeline, least recently used first. */
const cache = new Map<string, Factory>();
let compiledCount = 0;
let forbidden = false;

/** Generated code for the run that begins at the sink `first`, or where that cannot be, the sink's own way. */
export function compile(names: readonly string[], first: Sink<unknown>): Compiled {
  const run = names.map((name) => templates[name]!);
  const chain = chainOf(run, first);
  const factory = chain && factoryFor(run, chain.places, keyOf(names, run, chain));
  if (factory) return factory(chain.sinks, chain.watchers);
  return { next: (value) => first.next(value), nextEach: (_, start) => start, nextRange: (start) => start };
}

/** The sinks of a run, if each has the fields that its template needs. Packages may differ in version. */
function chainOf(run: readonly Template[], first: Sink<unknown>): Chain | undefined {
  const { sinks, watchers, places }: Chain = { sinks: [], watchers: [], places: [] };
  let sink = first as unknown as Fields;
  for (const { constants = [], state = [] } of run) {
    for (; 'watched' in sink; sink = sink.watched as Fields) {
      watchers.push(sink as unknown as WatchingSink);
      places.push(sinks.length);
    }
    if (![...constants, ...state, 'output', 'downstream'].every((field) => field in sink)) return undefined;
    sinks.push(sink);
    sink = sink.downstream as Fields;
  }
  return { sinks, watchers, places };
}

// Pipelines of one shape but with other callbacks get code of their own: a call site that has seen only one
// callback can inline it. The callbacks' text tells them apart even when the closures are made afresh.
function keyOf(names: readonly string[], run: readonly Template[], { sinks, places }: Chain): string {
  const textOf = (held: unknown): string => {
    const callback = typeof held === 'object' ? (held as Fields | null)?.next : held;
    return typeof callback === 'function' ? Function.prototype.toString.call(callback) : '';
  };
  const texts = run.flatMap(({ constants = [] }, index) =>
    constants.map((name) => textOf(sinks[index][name])),
  );
  return [...names, places.join(), ...texts].join('\n');
}

function factoryFor(run: readonly Template[], places: number[], key: string): Factory | undefined {
  const factory = cache.get(key) ?? build(run, places);
  if (!factory) return undefined;
  cache.delete(key);
  cache.set(key, factory);
  if (cache.size > CACHE_SIZE) cache.delete(cache.keys().next().value!);
  return factory;
}

function build(run: readonly Template[], places: number[]): Factory | undefined {
  if (forbidden) return undefined;
  try {
    // The number keeps the engine from sharing one function's type feedback between equal sources.
    // eslint-disable-next-line @typescript-eslint/no-implied-eval -- this package exists to generate code
    return new Function('sinks', 'watchers', `// ${compiledCount++}\n${generate(run, places)}`) as Factory;
  } catch (error) {
    if (error instanceof SyntaxError) throw error;
    // Try only once: a page reports each attempt as a violation of its content security policy.
    forbidden = true;
    return undefined;
  }
}
