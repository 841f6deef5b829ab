/** A place in a {@link List}. Whoever holds it can leave the list in constant time. */
export interface Link<T> {
  readonly value: T;
  list: List<T> | undefined;
  previous: Link<T> | undefined;
  next: Link<T> | undefined;
}

/** A doubly linked list. */
export class List<T> {
  first: Link<T> | undefined = undefined;
  last: Link<T> | undefined = undefined;

  /** Adds `value` in front of `next`, or at the end. */
  add(value: T, next?: Link<T>): Link<T> {
    const previous = next ? next.previous : this.last;
    const link: Link<T> = { value, list: this, previous, next };
    if (previous) previous.next = link;
    else this.first = link;
    if (next) next.previous = link;
    else this.last = link;
    return link;
  }
}

/** Takes a link out of its list. The link keeps its `next`, so a walk that stands on it can go on. */
export function unlink<T>(link: Link<T>): void {
  const { list, previous, next } = link;
  if (!list) return;
  if (previous) previous.next = next;
  else list.first = next;
  if (next) next.previous = previous;
  else list.last = previous;
  link.list = link.previous = undefined;
}
