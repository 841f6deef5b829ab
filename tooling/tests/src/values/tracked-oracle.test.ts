// Random programs of tracked values and effects, run on Millrace and on alien-signals.
//
// Where Millrace differs on purpose, and what this test does about it:
// 1. An error is a state, and reading `.value` does not throw. The oracle's errors are held as values, and
//    rethrown by its reads. Ours are rethrown from `.error` in "guarded" programs. In the others a function goes
//    on past a failed source, and may compute what the oracle never reaches, so only results are compared.
// 2. An effect that throws is reported, and neither the writer nor the other effects notice. The oracle's
//    effects catch what they throw.
// 3. Writes that end where they began are no change, even if they were read halfway. We then run less often.
// 4. An effect's writes are delivered when it has returned. The oracle delivers them in mid-run, and then misses a
//    change that comes back to the running effect, so its effects' writes are put off here. The order of effects
//    still differs, so in programs that write, runs are counted only for what no such write reaches.
// 5. What a run makes or returns after its effect was disposed of is ended too. The oracle would leak it, so such a
//    run makes nothing more here.
// 6. Outside a batch every write is a change, even if nothing reads it before the next takes it back: the object
//    may have been altered in between. The oracle is made to see it by a read.
import * as alien from 'alien-signals';
import fc from 'fast-check';
import { batch, computed, effect, reflex, untracked } from 'millrace';
import { expect, it, vi } from 'vitest';
import { useFakeTime } from './record';

useFakeTime();

const INPUTS = 3;
const RANGE = 4;

/** Reads `test`, and then one of two lists. The numbers stand for earlier nodes. */
const formula = fc.record({
  test: fc.nat(),
  odd: fc.array(fc.nat(), { maxLength: 3 }),
  even: fc.oneof(fc.array(fc.nat(), { maxLength: 3 }), fc.array(fc.nat(), { minLength: 10, maxLength: 16 })),
  peek: fc.nat(),
  throwsAt: fc.nat(RANGE * 3),
});
const { effectTree } = fc.letrec((tie) => ({
  effectTree: fc.record({
    formula,
    /**
     * It disposes of its root in mid-run, if the first input is this. That is never the initial 0, at which the
     * oracle would quit in one of the runs that we save (3).
     */
    quitsAt: fc.integer({ min: 1, max: RANGE * 4 }),
    children: fc.oneof({ maxDepth: 3 }, fc.constant([]), fc.array(tie('effectTree'), { maxLength: 2 })),
  }),
}));
const write = fc.record({ write: fc.nat(INPUTS - 1), value: fc.nat(RANGE - 1) });
const look = fc.record({ look: fc.nat() });
const step = fc.oneof(
  { weight: 6, arbitrary: write },
  { weight: 2, arbitrary: look },
  { weight: 4, arbitrary: fc.record({ batch: fc.array(fc.oneof(write, write, look), { maxLength: 6 }) }) },
  { weight: 1, arbitrary: fc.record({ dispose: fc.nat() }) },
);
const program = fc.record({
  guarded: fc.boolean(),
  writes: fc.boolean(),
  /** A relay is a writable value, which an effect keeps at its formula, or at 0 while that fails. */
  nodes: fc.array(fc.record({ formula, relay: fc.nat(3) }), { maxLength: 16, size: 'max' }),
  effects: fc.array(effectTree, { minLength: 1, maxLength: 4 }),
  steps: fc.array(step, { minLength: 5, maxLength: 25, size: 'max' }),
});

const millrace = {
  source: (initialValue) => reflex({ initialValue }),
  write: (source, value) => source.setValue(value),
  computed,
  effect,
  batch,
  untracked,
  read(node, guarded) {
    if (guarded && node.error) throw node.error;
    return node.value;
  },
};

const putOff = [];
const oracle = {
  source: (initial) => alien.signal(initial),
  write(source, value) {
    if (alien.getActiveSub()) return void putOff.push([source, value]);
    source(value);
    if (alien.getBatchDepth() === 0) oracle.untracked(source);
  },
  catchUp() {
    while (putOff.length > 0) oracle.write(...putOff.shift());
  },
  computed: (compute) => alien.computed(() => attempt(compute)),
  effect: (run) => alien.effect(() => [attempt(run)].find((result) => typeof result === 'function')),
  batch(writes) {
    alien.startBatch();
    writes();
    alien.endBatch();
  },
  untracked(read) {
    const active = alien.setActiveSub(undefined);
    try {
      return read();
    } finally {
      alien.setActiveSub(active);
    }
  },
  read(node) {
    const result = node();
    if (result instanceof Error) throw result;
    return result;
  },
};

function attempt(run) {
  try {
    return run();
  } catch (error) {
    return error;
  }
}

const outcomeOf = (run) =>
  [attempt(run)].map((result) => (result instanceof Error ? result.message : result))[0];

function evaluate({ test, odd, even, throwsAt }, count, read, name) {
  let sum = read(test % count);
  for (const index of sum % 2 ? odd : even) sum += read(index % count);
  if (sum % RANGE === throwsAt) throw new Error(`${name} failed`);
  return sum % RANGE;
}

/** Runs a program. Returns what there was to see after each step, how often each function ran, and any faults. */
function execute(library, { guarded, writes, nodes: specs, effects, steps }) {
  const runs = {};
  const faults = [];
  /** The last outcome of each effect that has not been cleaned up. */
  const shown = {};
  const held = Array.from({ length: INPUTS }, () => 0);
  const nodes = held.map(library.source);
  const relayed = new Set();
  const count = (name) => (runs[name] = (runs[name] ?? 0) + 1);
  const check = (index) => library.read(nodes[index], true);
  const set = (index, value) => library.write(nodes[index], (held[index] = value));

  /** What a node is by its definition, for the present state of the writable values. */
  function expected(index, known) {
    if (index in held) return held[index];
    known[index] ??= attempt(() =>
      evaluate(specs[index - INPUTS].formula, index, (source) => expected(source, known), `node ${index}`),
    );
    if (known[index] instanceof Error) throw known[index];
    return known[index];
  }

  function truthOf(formula, count, name) {
    const known = {};
    return outcomeOf(() => evaluate(formula, count, (index) => expected(index, known), name));
  }

  /** For each effect, a check that it is up to date. */
  const audits = new Map();
  const stops = [];
  for (const { formula, relay } of specs) {
    const index = nodes.length;
    const name = `node ${index}`;
    if (writes && relay === 0) {
      relayed.add(index);
      nodes.push(library.source((held[index] = 0)));
      const result = () => Number(outcomeOf(() => evaluate(formula, index, check, name))) || 0;
      stops.push(library.effect(() => void set(index, result())));
      audits.set(name, () => held[index] === (Number(truthOf(formula, index, name)) || 0));
      continue;
    }
    const read = (source) => library.read(nodes[source], guarded);
    nodes.push(
      library.computed(() => (relayed.has(index) || count(name), evaluate(formula, index, read, name))),
    );
    if (relayed.size > 0) relayed.add(index);
  }

  function start({ formula, quitsAt, children }, name, root) {
    return library.effect(() => {
      if (relayed.size === 0) count(name);
      if (name in shown) faults.push(`${name} ran before its clean-up`);
      const outcome = outcomeOf(() => evaluate(formula, nodes.length, check, name));
      const truth = truthOf(formula, nodes.length, name);
      if (outcome !== truth) faults.push(`${name} saw ${outcome} for ${truth}`);
      library.untracked(() => attempt(() => check(formula.peek % INPUTS)));
      if (quitsAt < RANGE && relayed.size === 0 && check(0) === quitsAt) root.quit();
      children.forEach(
        (child, place) => !root.gone && outcome !== place && start(child, `${name}.${place}`, root),
      );
      if (root.gone) return undefined;
      if (outcome === `${name} failed`) throw new Error(outcome);
      shown[name] = outcome;
      audits.set(name, () => !(name in shown) || shown[name] === truthOf(formula, nodes.length, name));
      return () => void Reflect.deleteProperty(shown, name);
    });
  }

  const roots = effects.map((tree, place) => {
    const root = { gone: false, stop: undefined, quit: () => root.stop && ((root.gone = true), root.stop()) };
    root.stop = start(tree, `effect ${place}`, root);
    return root.stop;
  });

  library.catchUp?.();
  const seen = [{ ...shown }];
  function perform(step) {
    if ('write' in step) set(step.write, step.value);
    else if ('look' in step) seen.push(outcomeOf(() => check(step.look % nodes.length)));
    else if ('batch' in step) library.batch(() => step.batch.forEach(perform));
    else roots[step.dispose % roots.length]();
  }
  for (const step of steps) {
    perform(step);
    library.catchUp?.();
    for (const [name, isCurrent] of audits) if (!isCurrent()) faults.push(`${name} is stale`);
    seen.push({ ...shown });
  }
  for (const stop of [...roots, ...stops]) stop();
  if (Object.keys(shown).length > 0) faults.push(`${Object.keys(shown).join()} not cleaned up`);
  return { seen, runs, faults };
}

it('gives the results of alien-signals, with no more runs', () => {
  const property = fc.property(program, (sample) => {
    const [ours, theirs] = [execute(millrace, sample), execute(oracle, sample)];
    vi.clearAllTimers();
    expect(ours.faults).toEqual([]);
    expect(ours.seen).toEqual(theirs.seen);
    if (!sample.guarded) return;
    expect(Object.keys(ours.runs).filter((name) => !(ours.runs[name] <= theirs.runs[name]))).toEqual([]);
  });
  fc.assert(property, { seed: 16, numRuns: 600 });
});
