import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { mapValues, measure } from '../../harness/measure.js';
import { figure, printTable, printTarget } from '../../harness/report.js';

const LINES = 300_000;
const titles = { millrace: 'Millrace', readline: 'node:readline' };
const texts = {
  ascii: (n) => `2024-05-01T12:00:00Z INFO GET /orders/${n} took ${n % 997} ms ${'.'.repeat(n % 40)}\n`,
  mixed: (n) => `${n};Zoë Müller;東京都;${n % 997} €;${'é'.repeat(n % 20)}\r\n`,
};
const descriptions = { ascii: 'an ASCII log', mixed: 'UTF-8 with CRLF' };

export default function lines() {
  const folder = mkdtempSync(path.join(tmpdir(), 'millrace-bench-'));
  try {
    const files = mapValues(texts, (lineOf, name) => {
      const file = path.join(folder, name);
      writeFileSync(file, Array.from({ length: LINES }, (_, n) => lineOf(n)).join(''));
      return file;
    });
    const libraries = mapValues(titles, (_, name) => new URL(`${name}.js`, import.meta.url));
    report(Object.entries(measure(libraries, files, { rounds: 6, pinned: false })));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function report(times) {
  printTable(
    `\`for await\` over the ${LINES.toLocaleString('en')} lines of a file: median ms`,
    ['file', ...Object.values(titles)],
    times.map(([name, ms]) => [descriptions[name], figure(ms.millrace), figure(ms.readline)]),
  );
  for (const [name, ms] of times)
    printTarget(`${descriptions[name]}, time relative to readline`, ms.millrace / ms.readline, { atMost: 1 });
}
