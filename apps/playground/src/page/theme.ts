import { reflex } from 'millrace';
import { select } from './controls';

const THEMES = { system: 'Auto theme', light: 'Light', dark: 'Dark' };
const KEY = 'millrace-theme';
type Theme = keyof typeof THEMES;

/** Chooses between light, dark and the system's scheme, and remembers the choice. */
export function themePicker(): HTMLElement {
  const stored = withStorage((storage) => storage.getItem(KEY));
  const theme = reflex<Theme>({ initialValue: stored === 'light' || stored === 'dark' ? stored : 'system' });
  theme.subscribe((name) => (document.documentElement.dataset.theme = name));
  return select('Theme', THEMES, theme, (name) => {
    theme.setValue(name);
    withStorage((storage) => storage.setItem(KEY, name));
  });
}

/** A browser may refuse storage. The choice then lasts until the page closes. */
function withStorage<T>(use: (storage: Storage) => T): T | undefined {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}
