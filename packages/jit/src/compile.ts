import type { Sink, WatchingSink } from '@millrace/core/kit';
import { generate, type Shape } from './generate';
import { type Template, templates } from './templates';

/** The entrances of a run, for one subscription. */
export type Compiled = Required<Pick<Sink<unknown>, 'next' | 'nextEach' | 'nextRange'>>;

type Fields = Record<string, unknown>;
type Factory = (sinks: Fields[], watchers: WatchingSink[]) => Compiled;

interface Chain extends Shape {
  readonly sinks: Fields[];
  /** What a debugger has put among them. */
  readonly watchers: WatchingSink[];
}

export const CACHE_SIZE = 256;

/** By pipeline, least recently used first. */
const cache = new Map<string, Factory>();
let compiledCount = 0;
let forbidden = false;

/** Generated code for the run that begins at the sink `first`, or where that cannot be, the sink's own way. */
export function compile(names: readonly string[], first: Sink<unknown>): Compiled {
  return (
    findCompiled(names, first, build) ?? {
      next: (value) => first.next(value),
      nextEach: (_, start) => start,
      nextRange: (start) => start,
    }
  );
}

/** The code that the cache has for such a run, or else that `make` gives. */
export function findCompiled(
  names: readonly string[],
  first: Sink<unknown>,
  make?: typeof build,
): Compiled | undefined {
  const run = names.map((name) => templates[name]!);
  const chain = chainOf(run, first);
  // The operator after a run may have taken over its last stage, as `map` does with a `filter`.
  if (!chain) return names.length > 1 ? findCompiled(names.slice(0, -1), first, make) : undefined;
  const key = keyOf(names, run, chain);
  const factory = cache.get(key) ?? make?.(run, chain);
  if (!factory) return undefined;
  remember(key, factory);
  return factory(chain.sinks, chain.watchers);
}

/** The sinks of a run, if each has the fields that its template needs. Packages may differ in version. */
function chainOf(run: readonly Template[], first: Sink<unknown>): Chain | undefined {
  const sinks: Fields[] = [];
  const watchers: WatchingSink[] = [];
  const places: number[] = [];
  const known: Record<string, 'undefined' | 'input'> = {};
  let sink = first as unknown as Fields;
  for (const { constants = [], state = [] } of run) {
    for (; 'watched' in sink; sink = sink.watched as Fields) {
      watchers.push(sink as unknown as WatchingSink);
      places.push(sinks.length);
    }
    if (![...constants, ...state, 'output', 'downstream'].every((field) => field in sink)) return undefined;
    for (const name of constants) if (sink[name] === undefined) known[name + sinks.length] = 'undefined';
    if (sink.output === first.flow) known[`output${sinks.length}`] = 'input';
    sinks.push(sink);
    sink = sink.downstream as Fields;
  }
  return { sinks, watchers, places, known };
}

// Pipelines of one shape but with other callbacks get code of their own: a call site that has seen only one
// callback can inline it. The callbacks' text tells them apart even when the closures are made afresh.
function keyOf(names: readonly string[], run: readonly Template[], { sinks, places, known }: Chain): string {
  const textOf = (held: unknown): string => {
    const callback = typeof held === 'object' ? (held as Fields | null)?.next : held;
    return typeof callback === 'function' ? Function.prototype.toString.call(callback) : '';
  };
  const texts = run.flatMap(({ constants = [] }, index) =>
    constants.map((name) => textOf(sinks[index][name])),
  );
  return [...names, places.join(), Object.keys(known).join(), ...texts].join('\n');
}

function remember(key: string, factory: Factory): void {
  cache.delete(key);
  cache.set(key, factory);
  if (cache.size > CACHE_SIZE) cache.delete(cache.keys().next().value!);
}

function build(run: readonly Template[], shape: Shape): Factory | undefined {
  if (forbidden) return undefined;
  try {
    // The number keeps the engine from sharing one function's type feedback between equal sources.
    // eslint-disable-next-line @typescript-eslint/no-implied-eval -- this package exists to generate code
    return new Function('sinks', 'watchers', `// ${compiledCount++}\n${generate(run, shape)}`) as Factory;
  } catch (error) {
    if (error instanceof SyntaxError) throw error;
    // Try only once: a page reports each attempt as a violation of its content security policy.
    forbidden = true;
    return undefined;
  }
}
