import { map, type ReadonlyReflex } from 'millrace';
import { el, type Live, svg } from './dom';

const HEIGHT = 100;

export interface Plot {
  /** The value at the top edge. */
  readonly top: number;
  /** The latest points of each series, oldest first. */
  readonly series: Record<string, readonly number[]>;
}

/** A scrolling area chart, `length` points wide. The style sheet colours each series by its name. */
export function chart(caption: Live<string>, length: number, plot: ReadonlyReflex<Plot>): HTMLElement {
  const shapes = Object.keys(plot.value.series).map((name) => {
    const line = map(plot, ({ top, series }) =>
      series[name].map((value, x) => `${x},${(HEIGHT * (1 - Math.min(1, value / top))).toFixed(1)}`),
    );
    const area = map(line, (points) => [`0,${HEIGHT}`, ...points, `${points.length - 1},${HEIGHT}`]);
    return svg(
      'g',
      { 'data-series': name },
      svg('polygon', { points: map(area, (points) => points.join(' ')) }),
      svg('polyline', { points: map(line, (points) => points.join(' ')) }),
    );
  });
  const top = map(plot, (current) => String(current.top));
  return el(
    'figure',
    { class: 'chart' },
    el('figcaption', {}, el('span', {}, caption), el('span', { title: 'The top of the chart' }, top)),
    // The figures beside a chart say the same in text.
    svg(
      'svg',
      { viewBox: `0 0 ${length - 1} ${HEIGHT}`, preserveAspectRatio: 'none', 'aria-hidden': 'true' },
      ...shapes,
    ),
  );
}
