import { concat, fromEvent, map, type ReadonlyReflex, switchMap, timer } from 'millrace';
import { el } from '../page/dom';
import { replaceAddress } from '../page/routes';
import type { Scenario } from './scenario';
import { encodeLink } from './share-link';

const STATUS_TIME = 4000;

/** Puts a link to the scenario in the address bar and on the clipboard, and says how that went. */
export function shareButton(scenario: ReadonlyReflex<Scenario>): HTMLElement {
  const button = el('button', { type: 'button', class: 'primary' }, 'Share');
  const status = fromEvent(button, 'click').pipe(
    switchMap(() => concat(share(scenario.value), timer(STATUS_TIME).pipe(map(() => '')))),
  );
  return el('div', { class: 'share' }, el('span', { role: 'status' }, status), button);
}

async function share(scenario: Scenario): Promise<string> {
  try {
    replaceAddress(`#share/${await encodeLink(scenario)}`);
  } catch (error) {
    return (error as Error).message;
  }
  try {
    await navigator.clipboard.writeText(location.href);
    return 'Link copied';
  } catch {
    return 'Copy the link from the address bar';
  }
}
