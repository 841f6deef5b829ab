import * as rxjs from 'rxjs';

import { LEFT } from './consumers';
import { allowancesFor, type Excuse } from './excuses';
import type { Case, Facts } from './facts';
import type { Library } from './props';
import { type Outcome, run } from './run';

export interface Fault {
  readonly kind: 'oracle' | 'unhandled' | 'hang' | 'ending' | 'extra' | 'lost' | 'order' | 'unclosed';
  readonly detail: string;
}

export interface Verdict {
  readonly fault: Fault | undefined;
  /** The excuses that touched the case. With none, it was compared exactly. */
  readonly excuses: Excuse[];
}

type Relation = Pick<Facts, 'ordered' | 'extent'>;

/** Runs the case on `library`, and on RxJS with a plain subscriber. */
export async function compare({ program, oracle, facts }: Case, library: Library): Promise<Verdict> {
  const touched = new Set<Excuse>();
  const expected = await run(oracle, { library: rxjs, plain: true, extras: allowancesFor(touched) });
  const actual = await run(program, { library });
  const relation = { ordered: facts.ordered, extent: touched.size > 0 ? facts.extent : 'all' };
  if (!facts.ordered) touched.add('interleaving');
  return { fault: faultOfOracle(expected) ?? faultOf(actual, expected, relation), excuses: [...touched] };
}

/** A program that cannot be built would fail in the same way in both libraries. */
function faultOfOracle({ ending, unhandled }: Outcome): Fault | undefined {
  if (unhandled.length === 0 && (ending === 'complete' || ending === 'error boom')) return undefined;
  return { kind: 'oracle', detail: `RxJS gave ${unhandled[0] ?? ending ?? 'no ending'}` };
}

function faultOf(actual: Outcome, expected: Outcome, { ordered, extent }: Relation): Fault | undefined {
  const { values, ending, unhandled, unclosed } = actual;
  const counts = `${values.length} values, where the oracle has ${expected.values.length}`;
  if (unhandled.length > 0) return { kind: 'unhandled', detail: unhandled[0] };
  if (!ending) return { kind: 'hang', detail: `after ${counts}` };
  if (ending !== LEFT && ending !== expected.ending) {
    return { kind: 'ending', detail: `${ending} instead of ${expected.ending}, after ${counts}` };
  }
  const relation = { ordered, extent: ending === LEFT && extent === 'all' ? 'prefix' : extent };
  const fault = faultOfValues(values, expected.values, relation);
  if (fault) return { ...fault, detail: `${fault.detail}; ${counts}` };
  return unclosed.length > 0 ? { kind: 'unclosed', detail: unclosed.join(', ') } : undefined;
}

function faultOfValues(
  actual: number[],
  expected: number[],
  { ordered, extent }: Relation,
): Fault | undefined {
  const extra = without(actual, expected);
  if (extra.length > 0) return { kind: 'extra', detail: excerpt(extra) };
  if (extent === 'all' && actual.length < expected.length) {
    return { kind: 'lost', detail: excerpt(without(expected, actual)) };
  }
  if (!ordered) return undefined;
  let position = 0;
  for (const [index, value] of actual.entries()) {
    const found = expected.indexOf(value, position);
    if (found < 0 || (found > position && extent !== 'some')) {
      const [got, wanted] = [actual.slice(index), expected.slice(position)].map(excerpt);
      return { kind: 'order', detail: `from index ${index}, ${got} instead of ${wanted}` };
    }
    position = found + 1;
  }
  return undefined;
}

/** The difference of two multisets. */
function without(values: number[], taken: number[]): number[] {
  const counts = new Map<number, number>();
  for (const value of taken) counts.set(value, (counts.get(value) ?? 0) + 1);
  return values.filter((value) => {
    const count = counts.get(value) ?? 0;
    counts.set(value, count - 1);
    return count <= 0;
  });
}

function excerpt(values: number[]): string {
  return `[${values.slice(0, 6).join(', ')}${values.length > 6 ? ', …' : ''}]`;
}
