import { type BackpressureStrategy, map, type ReadonlyReflex } from 'millrace';
import { chart } from '../page/chart';
import { figure } from '../page/controls';
import { el } from '../page/dom';
import { CHART_LENGTH, READINGS_A_SECOND } from './experiment';
import type { Reading } from './lane';

const WHEN_FULL: Record<BackpressureStrategy, string> = {
  drop: 'When full, it discards the new value.',
  sliding: 'When full, it discards the oldest.',
  buffer: 'When full, it pauses the source.',
  error: 'When full, it fails the stream.',
};

/** One strategy's figures and charts. All cards get the same scales, so that they can be compared. */
export function card(
  strategy: BackpressureStrategy,
  history: ReadonlyReflex<readonly Reading[]>,
  scales: { bufferSize: ReadonlyReflex<number>; topRate: ReadonlyReflex<number> },
): HTMLElement {
  const latest = map(history, (readings) => readings.at(-1)!);
  const count = (key: 'held' | 'delivered' | 'dropped') =>
    map(latest, (reading) => reading[key].toLocaleString('en'));
  const held = map(history, (readings) => ({
    top: scales.bufferSize.value,
    series: { held: readings.slice(-CHART_LENGTH).map((reading) => reading.held) },
  }));
  const rates = map(history, (readings) => ({
    top: scales.topRate.value,
    series: { delivered: perSecond(readings, 'delivered'), dropped: perSecond(readings, 'dropped') },
  }));
  const verdict = map(
    latest,
    ({ failure, wait }) => failure || `The last value waited ${(wait / 1000).toFixed(1)} s.`,
  );

  return el(
    'section',
    { class: 'card lane', 'aria-label': strategy },
    el('h2', {}, el('code', {}, `'${strategy}'`)),
    el('p', {}, WHEN_FULL[strategy]),
    el(
      'dl',
      { class: 'figures' },
      figure('Held', count('held'), 'held'),
      figure('Delivered', count('delivered'), 'delivered'),
      figure('Dropped', count('dropped'), 'dropped'),
    ),
    chart('Held', CHART_LENGTH, held),
    chart('Delivered and dropped, a second', CHART_LENGTH, rates),
    el('p', { class: map(latest, ({ failure }) => (failure ? 'verdict failure' : 'verdict')) }, verdict),
  );
}

function perSecond(readings: readonly Reading[], key: 'delivered' | 'dropped'): number[] {
  return readings
    .map((reading, index) => reading[key] - readings[Math.max(0, index - READINGS_A_SECOND)][key])
    .slice(-CHART_LENGTH);
}
