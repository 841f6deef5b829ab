import type { Tally } from './tally';

const LONGEST_SHOWN = 60;

/** The ten most frequent words, and the totals. */
export function formatTally(tally: Tally): string {
  const top = tally.top(10);
  const width = whole(top[0]?.[1] ?? 0).length;
  const rows = top.map(([word, count]) => `${whole(count).padStart(width)}  ${shorten(word)}`);
  return [...rows, `${whole(tally.total)} words, ${whole(tally.distinct)} distinct`].join('\n');
}

/** How much has been read, how fast, and in how much memory. */
export function formatCost(bytes: number, milliseconds: number): string {
  const seconds = milliseconds / 1000;
  const peak = process.resourceUsage().maxRSS * 1024;
  return `${megabytes(bytes)} in ${seconds.toFixed(2)} s, ${megabytes(bytes / seconds)}/s, peak memory ${megabytes(peak)}`;
}

function whole(count: number): string {
  return count.toLocaleString('en-US');
}

function megabytes(bytes: number): string {
  return `${(bytes / 1e6).toFixed(1)} MB`;
}

function shorten(word: string): string {
  return word.length > LONGEST_SHOWN ? `${word.slice(0, LONGEST_SHOWN).replace(/\p{Cs}$/u, '')}…` : word;
}
