import { argumentError } from '@millrace/core/kit';
import { drawings } from './drawing/drawings';
import { READING_PERIOD } from './drawing/monitor';
import { patch } from './drawing/patch';
import { STYLE } from './drawing/style';
import { every } from './mechanisms/host';
import { type Stop, stopping } from './mechanisms/stop';

/**
 * Draws the live subscriptions in `element`, twice a second, and returns what removes the drawing. Debugging must
 * be on. The drawing has styles of its own, and is light or dark by the element's `color-scheme`.
 *
 * @param element - a DOM element, typed so that a program with no DOM types can import this module too
 */
export function mountInspector(element: { appendChild(child: never): unknown }): Stop {
  const page = (element as Partial<Element> | null | undefined)?.ownerDocument;
  if (!page?.defaultView) throw argumentError('mountInspector', 'element', 'an element of a page', element);
  const host = page.createElement('millrace-inspector');
  const root = host.attachShadow({ mode: 'open' });
  // Unlike a `<style>`, this is allowed by any content security policy.
  const sheet = new page.defaultView.CSSStyleSheet();
  sheet.replaceSync(STYLE);
  root.adoptedStyleSheets = [sheet];
  (element as Element).appendChild(host);

  const drawing = drawings();
  const update = (): void => patch(root, drawing());
  update();
  const stopUpdating = every(READING_PERIOD, update);
  return stopping(() => {
    stopUpdating();
    host.remove();
  });
}
