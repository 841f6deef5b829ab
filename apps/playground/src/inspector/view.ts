import { reflex, startDebugging, Subscription } from 'millrace';
import { mountInspector } from 'millrace/inspector';
import { button, slider } from '../page/controls';
import { el } from '../page/dom';
import { onUnmount } from '../page/lifetime';
import { leak, startJob } from './job';

export function inspectorView(): HTMLElement {
  const speeds = {
    download: reflex({ initialValue: 40 }),
    resize: reflex({ initialValue: 8 }),
    upload: reflex({ initialValue: 25 }),
  };
  const rate = { min: 1, max: 60, unit: 'a second' };
  const running = new Subscription();
  const inspector = el('section', { 'aria-label': 'Inspector' });
  const view = el(
    'div',
    { class: 'page' },
    el(
      'div',
      { class: 'heading' },
      el(
        'div',
        {},
        el('h1', {}, 'Inspector'),
        el(
          'p',
          {},
          'A job runs at the pace of its slowest stage. Change the speeds, and see which one that is.',
        ),
      ),
    ),
    el(
      'section',
      { class: 'card settings', 'aria-label': 'Settings' },
      slider('Download', speeds.download, rate),
      slider('Resize', speeds.resize, rate),
      slider('Upload', speeds.upload, rate),
      el(
        'div',
        { class: 'actions' },
        button('Leak a subscription', () => running.add(leak())),
      ),
    ),
    inspector,
    el(
      'p',
      { class: 'footnote' },
      'A stage pauses the one before it when its queue is full, and resumes it at half. Leak a few subscriptions, a second apart, to see their row flagged.',
    ),
  );

  // Only now, so that the inspector shows the job and not the controls.
  onUnmount(() => running.unsubscribe());
  running.add(startDebugging());
  startJob(speeds);
  running.add(mountInspector(inspector));
  return view;
}
