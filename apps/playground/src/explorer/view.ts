import { map, type ReadonlyReflex, scan } from 'millrace';
import { button, select } from '../page/controls';
import { el } from '../page/dom';
import { diagram } from './diagram/diagram';
import { saveSvg } from './diagram/save-svg';
import { editor } from './editor';
import { TOUR } from './examples';
import { exampleList, exampleMenu } from './picker';
import type { Row } from './run/outcome';
import { type Input, INPUT_NAMES, withValues } from './scenario';
import type { Session } from './session';
import { shareButton } from './share-button';

const CLOCK_NAMES = { virtual: 'Virtual time', real: 'Real time' };
const EMPTY_INPUT: Input = { marbles: [], ending: 'complete', endTime: 900 };

export function explorerView(session: Session): HTMLElement {
  const { example, scenario, notice } = session;
  const outcome = session.outcomes();
  const problem = map(outcome, (current) => ('problem' in current ? current.problem : ''));
  // While the code is broken, as it is halfway through most edits, the last diagram stays.
  const rows = scan(
    outcome,
    (last: readonly Row[], current) => ('rows' in current ? current.rows : last),
    [],
  );

  return el(
    'div',
    { class: 'explorer' },
    exampleList(example),
    el(
      'div',
      { class: 'workbench' },
      exampleMenu(example),
      el('p', { class: 'banner bad', role: 'alert' }, notice),
      heading(session),
      consent(session),
      el(
        'section',
        { class: 'card code' },
        editor(
          map(scenario, ({ code }) => code),
          (code) => session.edit({ code }),
        ),
        el('p', { class: 'problem', role: 'status' }, problem),
      ),
      el(
        'section',
        { class: map(problem, (text) => (text ? 'card stale' : 'card')), 'aria-label': 'Marble diagram' },
        diagram(session, rows),
        toolbar(session, rows),
      ),
    ),
  );
}

function heading({ example, scenario }: Session): HTMLElement {
  const title = map(example, (open) =>
    open === TOUR ? 'Operator explorer' : (open?.name ?? 'Shared pipeline'),
  );
  const summary = map(example, (open) => open?.summary ?? 'Opened from a link.');
  return el(
    'div',
    { class: 'heading' },
    el('div', {}, el('h1', {}, title), el('p', {}, summary)),
    shareButton(scenario),
  );
}

function consent({ trusted }: Session): HTMLElement {
  return el(
    'div',
    { class: 'banner consent', hidden: trusted },
    el('span', {}, 'This code came from a link, and can use the network as you. Read it before you run it.'),
    button('Run this code', () => trusted.setValue(true), { class: 'primary' }),
  );
}

function toolbar(session: Session, rows: ReadonlyReflex<readonly Row[]>): HTMLElement {
  const inputs = map(session.scenario, (scenario) => scenario.inputs);
  const clock = map(session.scenario, (scenario) => scenario.clock);
  return el(
    'div',
    { class: 'toolbar' },
    button(
      'Add input',
      () => session.edit({ inputs: [...inputs.value, withValues(EMPTY_INPUT, 'x, y, z')] }),
      {
        disabled: map(inputs, ({ length }) => length === INPUT_NAMES.length),
      },
    ),
    button('Remove input', () => session.edit({ inputs: inputs.value.slice(0, -1) }), {
      disabled: map(inputs, ({ length }) => length === 0),
    }),
    select('Clock', CLOCK_NAMES, clock, (chosen) => session.edit({ clock: chosen })),
    button('Save SVG', () => saveSvg(inputs.value, rows.value)),
  );
}
