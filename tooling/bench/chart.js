// Draws docs/images/speed.svg from the tables in docs/performance.md, so that the figures stand in one place.
import { readFileSync, writeFileSync } from 'node:fs';
import { parse, View } from 'vega';
import { compile } from 'vega-lite';

const docs = new URL('../../docs/', import.meta.url);
const page = readFileSync(new URL('performance.md', docs), 'utf8');

/** The rows of every table, as records by column title. */
const rows = page.match(/^(\|.*\n)+/gm).flatMap((table) => {
  const [header, , ...body] = table
    .trim()
    .split('\n')
    .map((line) =>
      line
        .split('|')
        .slice(1, -1)
        .map((cell) => cell.trim()),
    );
  return body.map((cells) => Object.fromEntries(header.map((title, column) => [title, cells[column]])));
});

/** The shapes of `applications` come first, as on the page. */
const speedUpOf = (row) => (row.shape ? row['`millrace`'] : row['speed-up on RxJS']);
const values = rows.filter(speedUpOf).map((row) => ({
  scenario:
    row.shape === 'geometric mean'
      ? "an application's work, geometric mean"
      : (row.shape ?? row.scenario).split(/[;:]/)[0],
  label: speedUpOf(row),
  ratio: parseFloat(speedUpOf(row)),
}));

const bars = {
  y: {
    field: 'scenario',
    sort: null,
    title: null,
    axis: { labelLimit: 300, labelFontSize: 12, ticks: false, labelPadding: 8 },
  },
  x: {
    field: 'ratio',
    type: 'quantitative',
    title: 'times as fast as RxJS 7.8.2 (the dashed line)',
    axis: { tickMinStep: 1 },
  },
};

const { spec } = compile({
  width: 440,
  height: { step: 24 },
  padding: 16,
  background: 'white',
  config: { view: { stroke: null } },
  layer: [
    { data: { values }, mark: { type: 'bar', color: '#0b7285', height: 16 }, encoding: bars },
    {
      data: { values },
      mark: { type: 'text', align: 'left', dx: 4 },
      encoding: { ...bars, text: { field: 'label' } },
    },
    { data: { values: [{}] }, mark: { type: 'rule', strokeDash: [4, 3] }, encoding: { x: { datum: 1 } } },
  ],
});

writeFileSync(new URL('images/speed.svg', docs), await new View(parse(spec), { renderer: 'none' }).toSVG());
