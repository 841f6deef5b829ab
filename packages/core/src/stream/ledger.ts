import { type Link, List, unlink } from '../collections/list';
import { UnsubscriptionError } from '../runtime/errors';
import { scopes, unscoped } from '../runtime/scopes';

export type Teardown = { unsubscribe(): void } | (() => void);

/**
 * What a subscription has to tear down, and where it is itself listed. It is an object of its own since there are
 * many classes of subscription, and code that meets more than four is several times slower at each field.
 */
export class Ledger {
  /** The first teardown. Most subscriptions get no other, and so need no list. */
  private eldest: Teardown | undefined = undefined;
  /** The others. */
  later: List<Teardown> | undefined = undefined;
  /** The ledger whose `eldest` this one's subscription is. */
  private holder: Ledger | undefined = undefined;
  /** Its places in the lists of others. Mostly one at most. */
  private places: Link<Teardown> | Link<Teardown>[] | undefined = undefined;
  /** Finds teardowns in constant time. Built by the first `remove`, which few ever call. */
  declare private index?: Map<Teardown, Link<Teardown>[]>;

  /** The list that all teardowns go to from now on. */
  list(): List<Teardown> {
    return (this.later ??= new List());
  }

  /** Keeps a teardown that has no ledger. */
  add(teardown: Teardown): void {
    if (this.eldest === undefined && this.later === undefined) this.eldest = teardown;
    else this.remember(this.list().add(teardown));
  }

  remove(teardown: Teardown): void {
    if (teardown === this.eldest) return (this.eldest = undefined);
    if (!this.index) {
      this.index = new Map();
      for (let link = this.later?.first; link; link = link.next) this.remember(link);
    }
    const links = this.index.get(teardown);
    if (!links) return;
    unlink(links.shift()!);
    if (!links.length) this.index.delete(teardown);
  }

  /** Has `parent` keep `owner`, which is this one's subscription, until one of them closes. */
  join(parent: Ledger, owner: Teardown): void {
    if (this.holder !== undefined || this.places !== undefined) this.joinAgain(parent, owner);
    else if (parent.eldest !== undefined || parent.later !== undefined)
      this.places = parent.list().add(owner);
    else (this.holder = parent).eldest = owner;
  }

  leave(parent: Ledger): void {
    if (this.holder === parent) this.holder = parent.eldest = undefined;
    else for (const place of this.listedPlaces()) if (place.list === parent.later) unlink(place);
  }

  /** Leaves every parent, and runs the teardowns in order. */
  close(): void {
    const { holder, places, eldest, later } = this;
    this.holder = this.places = this.eldest = this.later = undefined;
    if (holder !== undefined) holder.eldest = undefined;
    if (Array.isArray(places)) places.forEach(unlink);
    else if (places !== undefined) unlink(places);
    if (later !== undefined) this.index?.clear();
    else if (eldest === undefined) return;
    runAll(eldest, later);
  }

  /** Apart, so that the engine can inline the common case wherever a flow is made. */
  private joinAgain(parent: Ledger, owner: Teardown): void {
    const places = this.listedPlaces();
    if (this.holder !== parent && !places.some((place) => place.list === parent.later))
      this.places = [...places, parent.list().add(owner)];
  }

  private listedPlaces(): Link<Teardown>[] {
    const { places = [] } = this;
    return (Array.isArray(places) ? places : [places]).filter((place) => place.list);
  }

  private remember(link: Link<Teardown>): void {
    const links = this.index?.get(link.value);
    if (links) links.push(link);
    else this.index?.set(link.value, [link]);
  }
}

export function run(teardown: Teardown): void {
  if (typeof teardown === 'function') teardown();
  else teardown.unsubscribe();
}

function runAll(eldest: Teardown | undefined, later: List<Teardown> | undefined): void {
  if (scopes.current?.track) return unscoped(runAll.bind(undefined, eldest, later));
  let errors: unknown[] | undefined;
  for (let teardown = eldest ?? later?.shift(); teardown !== undefined; teardown = later?.shift()) {
    try {
      run(teardown);
    } catch (error) {
      errors = (errors ?? []).concat(error instanceof UnsubscriptionError ? error.errors : [error]);
    }
  }
  if (errors) throw new UnsubscriptionError(errors);
}
