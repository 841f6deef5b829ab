import fc from 'fast-check';

import type { Fault, Verdict } from './compare';
import type { Case } from './facts';
import { cases } from './programs';
import { steps } from './table';

export interface Search {
  readonly seed: number;
  readonly cases: number;
  /** It stops once it has this many distinct failures. */
  readonly failures: number;
}

export interface Findings {
  /** Each is a shrunk program, with what went wrong. */
  readonly failures: string[];
  /** How many cases ran, failed, were compared exactly, and were touched by each excuse. */
  readonly tally: Record<string, number>;
}

/** What a step that does not matter shrinks to. */
const FILLER = steps[0].forms[0];

/** A failure is not new if it is of the same kind as a known one, and has all of that one's steps. */
export async function search(check: (subject: Case) => Promise<Verdict>, limits: Search): Promise<Findings> {
  const failures: string[] = [];
  const tally: Record<string, number> = { cases: 0, failed: 0, exact: 0 };
  const known: { kind: Fault['kind']; forms: string[] }[] = [];
  const isNew = ({ forms }: Case, { kind }: Fault): boolean =>
    !known.some((old) => old.kind === kind && old.forms.every((form) => forms.includes(form)));

  while (tally.cases < limits.cases && failures.length < limits.failures) {
    let smallest: { subject: Case; fault: Fault } | undefined;
    const property = fc.asyncProperty(cases, async (subject) => {
      const { fault, excuses } = await check(subject);
      // Once there is a failure, the runs are those of shrinking it.
      if (!smallest) {
        const labels = ['cases', ...(excuses.length > 0 ? excuses : ['exact']), ...(fault ? ['failed'] : [])];
        for (const label of labels) tally[label] = (tally[label] ?? 0) + 1;
      }
      if (!fault || !isNew(subject, fault)) return true;
      smallest = { subject, fault };
      return false;
    });
    const seed = limits.seed + failures.length * 1_000_003;
    const result = await fc.check(property, { seed, numRuns: limits.cases - tally.cases, unbiased: true });
    if (!result.failed) break;
    if (!smallest) throw result.errorInstance;
    const { subject, fault } = smallest;
    const [source, ...rest] = subject.forms.filter((form) => form !== FILLER);
    known.push({ kind: fault.kind, forms: rest.length > 0 ? rest : [source] });
    failures.push(`${subject.program}\n  ${fault.kind}: ${fault.detail}`);
  }
  return { failures, tally };
}
