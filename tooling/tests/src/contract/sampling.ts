/**
 * The settings of a property test: seeded and quick by default. For a longer search, set `CONTRACT_SEED`, and
 * `CONTRACT_SCALE` to multiply the number of runs.
 */
export function sampling(
  runs: number,
  label = '',
): { seed: number; numRuns: number; includeErrorInReport: boolean } {
  const { CONTRACT_SEED = '1', CONTRACT_SCALE = '1' } = process.env;
  const seed = [...label].reduce(
    (hash, letter) => (hash * 31 + letter.charCodeAt(0)) | 0,
    Number(CONTRACT_SEED),
  );
  return { seed, numRuns: runs * Number(CONTRACT_SCALE), includeErrorInReport: true };
}
