import { distinctUntilChanged, map, switchMap } from 'millrace';
import { demosView } from './demos/view';
import { Session } from './explorer/session';
import { explorerView } from './explorer/view';
import { inspectorView } from './inspector/view';
import { labView } from './lab/view';
import { el } from './page/dom';
import { header } from './page/header';
import { mounted } from './page/lifetime';
import { routes, type ViewName } from './page/routes';

const session = new Session();
const views: Record<ViewName, () => HTMLElement> = {
  explorer: () => explorerView(session),
  lab: labView,
  inspector: inspectorView,
  demos: demosView,
};

routes.subscribe(({ example, link }) => {
  if (example !== undefined) session.openExample(example);
  if (link !== undefined) void session.openLink(link);
});

const current = routes.pipe(
  map(({ view }) => view),
  distinctUntilChanged(),
);
const main = el('main');
document.body.append(header(current), main);
current.pipe(switchMap((name) => mounted(views[name]))).subscribe((view) => {
  main.replaceChildren(view);
  scrollTo(0, 0);
});
