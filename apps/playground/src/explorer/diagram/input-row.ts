import { combine, fromEvent, map, type ReadonlyReflex } from 'millrace';
import { select } from '../../page/controls';
import { el } from '../../page/dom';
import { listInto } from '../../page/list';
import { colourOf } from '../colours';
import { type Input, INPUT_NAMES, withValues } from '../scenario';
import { handle } from './handle';

type Edit = (change: (input: Input) => Input) => void;

const ENDING_NAMES = { complete: 'completes', error: 'fails', never: 'never ends' };

/** An input's track, whose marbles and ending can be moved, below fields for its values and its ending. */
export function inputRow(input: ReadonlyReflex<Input>, inputIndex: number, edit: Edit): HTMLElement {
  const name = INPUT_NAMES[inputIndex];
  const ending = map(input, (current) => current.ending);

  const marbles = listInto(
    el('div', { class: 'marbles' }),
    map(input, (current) => current.marbles),
    (marble, index) =>
      handle(
        map(marble, ({ time }) => time),
        (time) => edit((old) => ({ ...old, marbles: old.marbles.with(index, { ...marble.value, time }) })),
        {
          class: map(combine([marble, input]), ([{ time }, current]) =>
            current.ending !== 'never' && time > current.endTime ? 'marble too-late' : 'marble',
          ),
          'data-colour': colourOf(inputIndex, index),
          'aria-label': map(marble, ({ value }) => `Marble ${value} of ${name}`),
        },
        map(marble, ({ value }) => String(value)),
      ),
  );
  const end = handle(
    map(input, ({ endTime }) => endTime),
    (endTime) => edit((old) => ({ ...old, endTime })),
    {
      class: map(ending, (kind) => `ending ${kind}`),
      hidden: map(ending, (kind) => kind === 'never'),
      'aria-label': `End of ${name}`,
    },
  );

  return el(
    'div',
    { class: 'row input' },
    el(
      'div',
      { class: 'row-head' },
      el('code', {}, name),
      valuesField(input, name, edit),
      select(`Ending of ${name}`, ENDING_NAMES, ending, (kind) => edit((old) => ({ ...old, ending: kind }))),
    ),
    el('div', { class: 'track' }, marbles, end),
  );
}

function valuesField(input: ReadonlyReflex<Input>, name: string, edit: Edit): HTMLElement {
  const field = el('input', {
    'aria-label': `Values of ${name}`,
    placeholder: 'values, with commas',
    autocapitalize: 'off',
    spellcheck: 'false',
  });
  const list = map(input, ({ marbles }) => marbles.map(({ value }) => value).join(', '));
  // Edits start from the input as it was before the typing, so a value that is retyped keeps its time.
  let before = input.value;
  let typed: Input | undefined;
  input.subscribe((current) => {
    if (current === typed) return;
    before = current;
    field.value = list.value;
  });
  fromEvent(field, 'input').subscribe(() => edit(() => (typed = withValues(before, field.value))));
  fromEvent(field, 'blur').subscribe(() => {
    before = input.value;
    field.value = list.value;
  });
  return field;
}
