import { fromEvent, map, type Observable, type Reflex } from 'millrace';
import { el, type Live } from './dom';

export function button(
  label: Live<string>,
  onClick: () => void,
  attributes?: Parameters<typeof el>[1],
): HTMLButtonElement {
  const element = el('button', { type: 'button', ...attributes }, label);
  fromEvent(element, 'click').subscribe(() => onClick());
  return element;
}

/** A drop-down of `choices`, which maps each value to its text. */
export function select<Choice extends string>(
  label: string,
  choices: Record<Choice, string>,
  chosen: Observable<NoInfer<Choice>>,
  onChoose: (choice: NoInfer<Choice>) => void,
): HTMLSelectElement {
  const options = Object.entries<string>(choices).map(([value, text]) => el('option', { value }, text));
  const element = el('select', { 'aria-label': label }, ...options);
  chosen.subscribe((choice) => (element.value = choice));
  fromEvent(element, 'change').subscribe(() => onChoose(element.value as Choice));
  return element;
}

export function slider(
  label: string,
  setting: Reflex<number>,
  { unit = '', ...range }: { min: number; max: number; step?: number; unit?: string },
): HTMLElement {
  const text = map(setting, (amount) => `${amount} ${unit}`.trim());
  const input = el('input', { type: 'range', ...range, 'aria-label': label, 'aria-valuetext': text });
  setting.subscribe((amount) => (input.valueAsNumber = amount));
  fromEvent(input, 'input').subscribe(() => setting.setValue(input.valueAsNumber));
  return el('label', { class: 'slider' }, el('span', {}, label), el('b', {}, text), input);
}

export function checkbox(label: string, setting: Reflex<boolean>): HTMLElement {
  const input = el('input', { type: 'checkbox' });
  setting.subscribe((checked) => (input.checked = checked));
  fromEvent(input, 'change').subscribe(() => setting.setValue(input.checked));
  return el('label', { class: 'checkbox' }, input, label);
}

/** A figure with its name, for a `<dl class="figures">`. */
export function figure(name: string, value: Live<string>, series?: string): HTMLElement {
  return el('div', { 'data-series': series }, el('dt', {}, name), el('dd', {}, value));
}
