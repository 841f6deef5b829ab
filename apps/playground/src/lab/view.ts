import { computed, interval, map, toReflex } from 'millrace';
import { button, checkbox, slider } from '../page/controls';
import { el } from '../page/dom';
import { card } from './card';
import { Experiment, READINGS_A_SECOND, STRATEGIES } from './experiment';

export function labView(): HTMLElement {
  const experiment = new Experiment();
  const { producerRate, consumerRate, bufferSize, sourceCanWait, paused, restarts } = experiment;
  const histories = toReflex(experiment.histories(interval(1000 / READINGS_A_SECOND)), []);
  const topRate = computed(
    [producerRate, consumerRate],
    (rates) => 20 * Math.floor(Math.max(...rates) / 20 + 1),
  );
  const rate = { min: 1, max: 100, unit: 'a second' };

  return el(
    'div',
    { class: 'page' },
    el(
      'div',
      { class: 'heading' },
      el(
        'div',
        {},
        el('h1', {}, 'Backpressure lab'),
        el(
          'p',
          {},
          'A producer outruns its consumer. Each strategy of withBackpressure gives up something else.',
        ),
      ),
    ),
    el(
      'section',
      { class: 'card settings', 'aria-label': 'Settings' },
      slider('Producer', producerRate, rate),
      slider('Consumer', consumerRate, rate),
      slider('Buffer size', bufferSize, { min: 1, max: 200 }),
      el(
        'div',
        { class: 'actions' },
        checkbox('Source can wait', sourceCanWait),
        button(
          map(paused, (is) => (is ? 'Resume' : 'Pause')),
          () => paused.update((is) => !is),
          { class: 'primary' },
        ),
        button('Restart', () => restarts.next()),
      ),
    ),
    el(
      'div',
      { class: 'lanes' },
      ...STRATEGIES.map((strategy, index) =>
        card(
          strategy,
          map(histories, (all) => all[index]),
          { bufferSize, topRate },
        ),
      ),
    ),
    el(
      'p',
      { class: 'footnote' },
      'Pause stops delivery, and the producer runs on. Arrays, files and async iterables can wait; clicks, timers and sockets cannot, so a full buffer has to discard what they send.',
    ),
  );
}
