import * as rxjs from 'rxjs';

import type { Program } from './programs';
import type { Library } from './props';
import { dropInRules, type Exports, type Rule, rules } from './rules';
import { dropIn, fused, plain, reference, run, type Trace } from './run';

/** Two traces that must be equal. */
export interface Comparison {
  /** Millrace is compared with RxJS, and if they agree, Millrace under `fuse` with Millrace without. */
  readonly engine: 'plain' | 'fused' | 'drop-in';
  readonly expected: Trace;
  readonly actual: Trace;
  /** The names of the rules that touched the case. */
  readonly rules: string[];
}

export function compare(program: Program): Comparison {
  const { trace, touched } = runReference(program, rules);
  const names = [...touched.keys()].map(({ name }) => name);
  const unfused = run(program, plain);
  const [expected, actual] = [trace, unfused].map((whole) => relax(whole, touched));
  if (expected.join() !== actual.join()) return { engine: 'plain', expected, actual, rules: names };
  return { engine: 'fused', expected: unfused, actual: run(program, fused), rules: names };
}

/** Compares the drop-in with RxJS. */
export function compareDropIn(program: Program): Comparison {
  const { trace, touched } = runReference(program, dropInRules);
  const [expected, actual] = [trace, run(program, dropIn)].map((whole) => relax(whole, touched));
  return { engine: 'drop-in', expected, actual, rules: [...touched.keys()].map(({ name }) => name) };
}

/** How many lines of RxJS's trace came before each rule's situation first arose. */
type Touches = Map<Rule, number>;

function runReference(program: Program, rules: Rule[]): { trace: Trace; touched: Touches } {
  const trace: Trace = [];
  const touched: Touches = new Map();
  const restores: (() => void)[] = [];
  const amended: Exports = Object.create(rxjs) as Exports;
  for (const rule of rules) {
    const touch = (): void => void touched.set(rule, touched.get(rule) ?? trace.length);
    for (const [name, value] of Object.entries(rule.amend?.(amended, touch) ?? {})) {
      Object.defineProperty(amended, name, { value, configurable: true });
    }
    for (const [prototype, method, replace] of rule.patch?.(touch) ?? []) {
      const original = Reflect.get(prototype, method) as Parameters<typeof replace>[0];
      Reflect.set(prototype, method, replace(original));
      restores.push(() => Reflect.set(prototype, method, original));
    }
  }
  try {
    run(program, { ...reference, library: amended as unknown as Library }, trace);
  } finally {
    for (const restore of restores) restore();
  }
  for (const rule of rules) {
    const index = trace.findIndex((line) => rule.line?.test(line));
    if (index >= 0) touched.set(rule, index);
  }
  return { trace, touched };
}

/** Reduces a trace to what no rule excuses. Lines begin with their frame, so sorting keeps their times. */
function relax(trace: Trace, touched: Touches): Trace {
  const start = (excused: Rule['excuses']): number =>
    Math.min(...[...touched].map(([rule, index]) => (rule.excuses === excused ? index : Infinity)));
  const [unordered, end] = [start('order'), start('everything')];
  if (end < Infinity) return trace.slice(0, Math.min(unordered, end));
  return [...trace.slice(0, unordered), ...trace.slice(unordered).sort()];
}
