import type { Stage } from './stage';
import { type Place, placeOf } from './wording';

/** The way that an error has come, from the last stage back. It holds no stage, so it keeps none alive. */
export interface ErrorPath {
  readonly error: unknown;
  readonly place: Place;
  readonly previous: ErrorPath | undefined;
}

/** Follows errors from stage to stage. */
export class ErrorPaths {
  private readonly ofObjects = new WeakMap<object, ErrorPath>();
  /** An error such as a string cannot key a weak map, so only the latest is known. */
  private ofPrimitive: ErrorPath | undefined = undefined;
  /** The error that is being delivered. A subject or a hand-written operator may take it to another subscription. */
  private underWay: ErrorPath | undefined = undefined;
  private completed: Stage | undefined = undefined;

  /** The places that `error` has passed, from the one that raised it. */
  placesOf(error: unknown): Place[] {
    const places = [];
    for (let path = this.pathOf(error); path; path = path.previous) places.push(path.place);
    return places.reverse();
  }

  /** Notes that `error` leaves `stage`, which `deliver` then does. */
  pass(error: unknown, stage: Stage, deliver: () => void): void {
    const below = stage.below!;
    const previous = this.cameBy(error, stage);
    let path = stage.isHidden && previous ? previous : this.extend(previous, error, stage);
    if (below.below) below.received = path;
    // The consumer of a shared stream is that stream's own stage, which the error is about to pass.
    else if (below.plan.source === undefined) path = this.extend(path, error, below);
    const { underWay } = this;
    this.underWay = path;
    try {
      deliver();
    } finally {
      this.underWay = underWay;
    }
  }

  /** Runs `deliver`, which tells `consumer` of the completion, and in which that may raise an error. */
  completing(consumer: Stage, deliver: () => void): void {
    const { completed } = this;
    this.completed = consumer;
    try {
      deliver();
    } finally {
      this.completed = completed;
    }
  }

  /** Notes that the consumer that is hearing of the completion has raised `error`. */
  raisedByConsumer(error: unknown): void {
    if (this.completed) this.extend(undefined, error, this.completed);
  }

  /** One error object may be raised many times, so an earlier path counts only if it can have led here. */
  private cameBy(error: unknown, stage: Stage): ErrorPath | undefined {
    const direct = [stage.received, this.underWay].find((path) => path && Object.is(path.error, error));
    if (direct || stage.plan.kind !== 'promise') return direct;
    // A promise may have awaited another pipeline. If the error has been here before, it is going round again.
    const earlier = this.pathOf(error);
    const { site } = placeOf(stage);
    for (let path = earlier; path; path = path.previous)
      if (path.place.name === stage.name && path.place.site === site) return undefined;
    return earlier;
  }

  private extend(previous: ErrorPath | undefined, error: unknown, stage: Stage): ErrorPath {
    const path = { error, place: placeOf(stage), previous };
    if (Object(error) === error) this.ofObjects.set(error as object, path);
    else this.ofPrimitive = path;
    return path;
  }

  private pathOf(error: unknown): ErrorPath | undefined {
    const path = Object(error) === error ? this.ofObjects.get(error as object) : this.ofPrimitive;
    return Object.is(path?.error, error) ? path : undefined;
  }
}
