export function median(numbers) {
  return numbers.toSorted((a, b) => a - b)[numbers.length >> 1];
}

/** The mean, without the least and the greatest if there are more than two. */
export function trimmedMean(numbers) {
  const kept = numbers.length > 2 ? numbers.toSorted((a, b) => a - b).slice(1, -1) : numbers;
  return kept.reduce((sum, number) => sum + number, 0) / kept.length;
}

export function geometricMean(numbers) {
  return Math.exp(numbers.reduce((sum, number) => sum + Math.log(number), 0) / numbers.length);
}

/** A figure with about three significant digits, or nothing for a missing one. */
export function figure(number, unit = '') {
  if (!Number.isFinite(number)) return '';
  return number.toFixed(number >= 100 ? 0 : number >= 10 ? 1 : 2) + unit;
}

/** Prints a Markdown table, ready for the docs. */
export function printTable(title, header, rows) {
  const widths = header.map((_, column) =>
    Math.max(3, ...[header, ...rows].map((row) => row[column].length)),
  );
  const line = (cells) => `| ${cells.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`;
  const rule = widths.map((width) => '-'.repeat(width));
  console.log(`\n### ${title}\n\n${[header, rule, ...rows].map(line).join('\n')}\n`);
}

/** Prints whether a ratio meets its target, which is `{ atLeast }` or `{ atMost }`. */
export function printTarget(what, ratio, { atLeast = -Infinity, atMost = Infinity }) {
  const bound = atLeast > -Infinity ? `at least ${atLeast}×` : `at most ${atMost}×`;
  const verdict = ratio >= atLeast && ratio <= atMost ? 'met' : 'MISSED';
  console.log(`- ${verdict}: ${what}: ${figure(ratio, '×')} (target: ${bound})`);
}
