import { computed, debounce, effect, fromEvent, reflex, resource } from 'millrace';
import type { Example } from '../explorer/examples';
import { checkbox, slider } from '../page/controls';
import { el } from '../page/dom';
import { type LoggedRequest, SearchServer } from './search-server';

const MOST_HITS = 6;
const OUTLINE = `const term = reflex({ initialValue: 'map' });
const query = debounce(term, 250);
const results = resource(({ signal }) => search(query.value, signal));
const status = computed(() => (results.pending ? 'Searching…' : (results.error ?? results.value)));`;

/** Search as you type: a pause in the typing sends a request, which cancels the one before. */
export function searchDemo(): HTMLElement {
  const server = new SearchServer();
  const term = reflex({ initialValue: 'map' });
  const query = debounce(term, 250);
  const results = resource(({ signal }) => server.search(query.value, signal));

  const field = el('input', { type: 'search', value: term.value, 'aria-label': 'Search the operators' });
  fromEvent(field, 'input').subscribe(() => term.setValue(field.value.trim()));

  const failure = computed(() => (results.pending ? undefined : (results.error as Error | undefined)));
  const status = computed(() => {
    if (results.pending) return 'Searching…';
    if (failure.value) return `${failure.value.message}. Keep typing: an error does not end a value.`;
    const count = results.value?.length;
    return `${count} ${count === 1 ? 'operator matches' : 'operators match'} “${query.value}”`;
  });
  const hits = el('ul', { class: 'hits', 'aria-busy': computed(() => String(results.pending)) });
  // The last good hits stay on show through a failure.
  effect(() => hits.replaceChildren(...(results.value ?? []).slice(0, MOST_HITS).map(hit)));
  const requests = el('ol', { class: 'requests', 'aria-label': 'Requests' });
  server.log.subscribe((log) => requests.replaceChildren(...log.map(logLine)));

  return el(
    'section',
    { class: 'demo', 'aria-label': 'Search as you type' },
    el('h2', {}, 'Search as you type'),
    el('p', {}, 'Type faster than the server answers, or take it down, and watch the requests.'),
    el(
      'div',
      { class: 'card search' },
      el(
        'div',
        {},
        field,
        el('p', { role: 'status', class: computed(() => failure.value && 'failure') }, status),
        hits,
      ),
      el(
        'div',
        { class: 'server' },
        slider('Server delay', server.latency, { min: 0, max: 3000, step: 100, unit: 'ms' }),
        checkbox('Server is down', server.down),
        requests,
      ),
      el('pre', {}, OUTLINE),
    ),
  );
}

function hit({ name, summary }: Example): HTMLElement {
  return el('li', {}, el('a', { href: `#explorer/${name}` }, name), el('span', {}, summary));
}

function logLine({ query, state }: LoggedRequest): HTMLElement {
  return el('li', {}, el('code', {}, `?q=${query}`), el('span', { class: `state ${state}` }, state));
}
