/** A place in a {@link List}. Whoever holds it can leave the list in constant time. */
export class Link<T> {
  constructor(
    readonly value: T,
    public list: List<T> | undefined,
    public previous: Link<T> | undefined,
    public next: Link<T> | undefined,
  ) {}

  /** Makes the link its own teardown, which saves a closure for each. */
  unsubscribe(): void {
    unlink(this);
  }
}

/** A doubly linked list. */
export class List<T> {
  first: Link<T> | undefined = undefined;
  last: Link<T> | undefined = undefined;

  /** Adds `value` in front of `next`, or at the end. */
  add(value: T, next?: Link<T>): Link<T> {
    const previous = next ? next.previous : this.last;
    const link = new Link(value, this, previous, next);
    if (previous) previous.next = link;
    else this.first = link;
    if (next) next.previous = link;
    else this.last = link;
    return link;
  }

  /** Removes and returns the first value, if there is one. */
  shift(): T | undefined {
    const { first } = this;
    if (first === undefined) return undefined;
    unlink(first);
    return first.value;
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
