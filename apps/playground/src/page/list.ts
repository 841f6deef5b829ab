import { computed, map, type ReadonlyReflex, scope } from 'millrace';
import { onUnmount } from './lifetime';

/**
 * Keeps one child of `parent` for each item. A child stays while its item changes, and so keeps the focus
 * or the pointer that is changing it.
 */
export function listInto<T>(
  parent: HTMLElement,
  items: ReadonlyReflex<readonly T[]>,
  build: (item: ReadonlyReflex<T>, index: number) => HTMLElement,
): HTMLElement {
  const disposers: (() => void)[] = [];
  const resize = (length: number): void => {
    for (const dispose of disposers.splice(length)) {
      dispose();
      parent.lastChild!.remove();
    }
    for (let index = disposers.length; index < length; index++) {
      // A child may hear of the change that removes it, so it holds on to its last item.
      let last: T;
      const item = computed([items], ([all]) => (last = all[index] ?? last));
      disposers.push(scope(() => parent.append(build(item, index))));
    }
  };
  map(items, (all) => all.length).subscribe(resize);
  onUnmount(() => resize(0));
  return parent;
}
