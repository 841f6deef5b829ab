import { fromEvent, map, startWith } from 'millrace';

export const VIEWS = { explorer: 'Explorer', lab: 'Backpressure', inspector: 'Inspector', demos: 'Demos' };
export type ViewName = keyof typeof VIEWS;

/** `#lab`, `#inspector`, `#demos`, `#explorer`, `#explorer/<example>` or `#share/<link>`. */
export interface Route {
  readonly view: ViewName;
  readonly example?: string | undefined;
  readonly link?: string | undefined;
}

/** The current route, and then each new one. */
export const routes = fromEvent(window, 'hashchange').pipe(
  startWith(undefined),
  map(() => parse(location.hash)),
);

/** Changes the address without opening it, when it names what is on show already. */
export function replaceAddress(hash: string): void {
  if (hash !== location.hash) history.replaceState(null, '', hash);
}

function parse(hash: string): Route {
  const [, name, rest] = /^#?([^/]*)(?:\/(.+)?)?/.exec(hash)!;
  if (name === 'share') return { view: 'explorer', link: rest ?? '' };
  if (name !== 'explorer' && Object.hasOwn(VIEWS, name)) return { view: name as ViewName };
  return { view: 'explorer', example: rest };
}
