// Random graphs, beside a model that recomputes every node in order after each write.
import fc from 'fast-check';
import {
  batch,
  catchError,
  computed,
  filter,
  map,
  merge,
  type ReadonlyReflex,
  reflex,
  scan,
  switchMap,
} from 'millrace';
import { expect, it } from 'vitest';
import { useFakeTime } from './record';

useFakeTime();

const SOURCES = 3;
const kinds = ['map', 'computed', 'filter', 'scan', 'switchMap', 'catchError', 'merge'] as const;
type Num = number | undefined;
interface Spec {
  kind: (typeof kinds)[number];
  inputs: number[];
}
interface State {
  value: Num;
  failed: boolean;
  /** How many values it has had. */
  version: number;
}

const step = (x: Num = 0) => {
  if (x === 4) throw new Error('four');
  return (x * 3 + 1) % 7;
};
const sum = (a: Num = 0, b: Num = 0) => step((a + b) % 7);
const passes = (x: Num) => step(x) % 2 === 0;
const pick = (x: Num = 0) => 1 + (x % 2);

function build({ kind, inputs }: Spec, nodes: ReadonlyReflex<Num>[], count: () => void): ReadonlyReflex<Num> {
  const [a, b] = inputs.map((index) => nodes[index]);
  const counted = <R>(result: () => R) => (count(), result());
  switch (kind) {
    case 'map':
      return map(a, (x) => counted(() => step(x)));
    case 'computed':
      return computed([a, b], ([x, y]) => counted(() => sum(x, y)));
    case 'filter':
      return filter(a, (x) => counted(() => passes(x)));
    case 'scan':
      return scan(a, (total: number, x) => counted(() => sum(total, x)), 0);
    case 'switchMap':
      return switchMap(a, (x) => counted(() => nodes[inputs[pick(x)]]));
    case 'catchError':
      return catchError(a, () => counted(() => b));
    case 'merge':
      return merge([a, map(a, (x) => x)]);
  }
}

/** Returns a function that brings `self` up to date, given that its inputs are. */
function model({ kind, inputs }: Spec, states: State[], self: State): () => void {
  const [a, b] = inputs.map((index) => states[index]);
  let taken = -1;
  let threw = false;
  let total = 0;
  let inner: State | undefined;
  let innerTaken = -1;
  const set = (value: Num) => {
    if (self.failed || value !== self.value) self.version++;
    self.value = value;
  };
  const onFresh = (sources: State[], compute: () => unknown) => {
    const failed = sources.some((source) => source.failed);
    const versions = sources.reduce((all, source) => all + source.version, 0);
    if (!failed && taken !== versions) {
      taken = versions;
      threw = false;
      try {
        compute();
      } catch {
        threw = true;
      }
    }
    self.failed = failed || threw;
  };
  return {
    map: () => onFresh([a], () => set(step(a.value))),
    computed: () => onFresh([a, b], () => set(sum(a.value, b.value))),
    merge: () => onFresh([a], () => set(a.value)),
    filter: () => onFresh([a], () => passes(a.value) && set(a.value)),
    scan: () => onFresh([a], () => set((total = sum(total, a.value)))),
    catchError: () => {
      if (!a.failed || !b.failed) set((a.failed ? b : a).value);
      self.failed = a.failed && b.failed;
    },
    switchMap: () => {
      if (!a.failed && taken !== a.version) {
        taken = a.version;
        inner = states[inputs[pick(a.value)]];
        innerTaken = -1;
      }
      if (inner && !inner.failed && innerTaken !== inner.version) {
        innerTaken = inner.version;
        // While the source has failed, an equal value is no recovery.
        if (!a.failed || inner.value !== self.value) set(inner.value);
      }
      self.failed = a.failed || inner!.failed;
    },
  }[kind];
}

const write = fc.tuple(fc.nat(SOURCES - 1), fc.nat(7));
const action = fc.oneof(
  fc.record({ writes: fc.array(write, { minLength: 1, maxLength: 3 }) }),
  fc.record({ toggle: fc.nat() }),
  fc.record({ read: fc.nat() }),
);
const graph = fc
  .array(fc.tuple(fc.constantFrom(...kinds), fc.array(fc.nat(), { minLength: 3, maxLength: 3 })), {
    maxLength: 14,
    size: 'max',
  })
  .map((nodes) =>
    nodes.map(([kind, inputs], index): Spec => ({
      kind,
      inputs: inputs.map((input) => input % (SOURCES + index)),
    })),
  );

function check(specs: Spec[], actions: (typeof action extends fc.Arbitrary<infer A> ? A : never)[]) {
  const sources = Array.from({ length: SOURCES }, () => reflex<Num>({ initialValue: 0 }));
  const nodes: ReadonlyReflex<Num>[] = [...sources];
  const states: State[] = sources.map(() => ({ value: 0, failed: false, version: 0 }));
  const calls: number[] = [];
  const updates: (() => void)[] = [];
  for (const spec of specs) {
    const index = nodes.length;
    nodes.push(build(spec, nodes, () => (calls[index] = (calls[index] ?? 0) + 1)));
    states.push({ value: undefined, failed: false, version: 0 });
    updates.push(model(spec, states, states[index]));
    updates.at(-1)!();
  }
  const shown = ({ value, failed }: State) => (failed ? 'error' : value);
  const subscribers = new Map<number, { stop: () => void; seen: unknown[] }>();
  for (const next of actions) {
    calls.length = 0;
    if ('writes' in next) {
      for (const { seen } of subscribers.values()) seen.splice(0, seen.length - 1);
      batch(() => {
        for (const [index, value] of next.writes) {
          if (value === 7) sources[index].setError(new Error('source'));
          else sources[index].setValue(value);
        }
      });
      sources.forEach((source, index) => {
        const state = states[index];
        const failed = source.error !== undefined;
        if (source.value !== state.value || (state.failed && !failed)) state.version++;
        Object.assign(state, { value: source.value, failed });
      });
      for (const update of updates) update();
    } else if ('read' in next) {
      const { value, error } = nodes[next.read % nodes.length];
      expect(error ? 'error' : value).toBe(shown(states[next.read % nodes.length]));
    } else {
      const index = next.toggle % nodes.length;
      const seen: unknown[] = [];
      subscribers.get(index)?.stop();
      if (!subscribers.delete(index)) {
        subscribers.set(index, {
          seen,
          stop: nodes[index].subscribe(
            (x) => seen.push(x),
            () => seen.push('error'),
          ),
        });
      }
    }
    expect(calls.filter((count) => count > 1)).toEqual([]);
    for (const [index, { seen }] of subscribers) {
      // What it had before, and at most one more.
      expect(seen.length).toBeLessThanOrEqual(2);
      expect(seen.at(-1)).toBe(shown(states[index]));
    }
  }
}

it('no subscriber sees an inconsistent result, and no node is computed twice for a write', () => {
  fc.assert(fc.property(graph, fc.array(action, { maxLength: 40, size: 'max' }), check), {
    seed: 6,
    numRuns: 1000,
  });
});
