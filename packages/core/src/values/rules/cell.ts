// The rule of a writable value.
import { release } from '../delivery';
import { type Failure, failureOf } from '../failure';
import { acceptsWrite, announce, graph, invalidate } from '../graph';
import { createNode, type Equals, Flag, isSame, type PlainNode, type Rule, setCurrent } from '../node';

/**
 * Its `state` is the latest value written. A batch's writes wait there until the node is read, so that a batch
 * which ends where it began changes nothing.
 */
export interface Cell<T> extends PlainNode<T> {
  rule: CellRule;
}

class CellRule implements Rule {
  /** @param failure - that of a `setError` since the latest value */
  constructor(
    readonly equals: Equals,
    readonly failure: Failure | undefined,
  ) {}

  update(cell: Cell<unknown>): void {
    if (cell.flags & Flag.WRITTEN) setCurrent(cell, cell.state);
    cell.flags &= ~Flag.WRITTEN;
    cell.failure = this.failure;
  }
}

const cellRule = /* @__PURE__ */ new CellRule(isSame, undefined);

export function createCell<T>(value: T, equals: Equals | undefined): Cell<T> {
  const cell = createNode(equals === undefined ? cellRule : new CellRule(equals, undefined), value);
  cell.flags = Flag.DETACHED;
  cell.current = value;
  cell.version = 1;
  cell.checkedAt = graph.writes;
  return cell as Cell<T>;
}

export function write<T>(cell: Cell<T>, value: T): void {
  const { equals, failure } = cell.rule;
  if ((failure === undefined && equals(cell.state, value)) || !acceptsWrite()) return;
  if (failure === undefined && !(cell.flags & Flag.WRITTEN)) {
    cell.flags |= Flag.WRITTEN;
    cell.state = value;
  } else overwrite(cell, value);
  publish(cell);
}

export function writeError(cell: Cell<unknown>, error: unknown): void {
  if (!acceptsWrite()) return;
  cell.rule = new CellRule(cell.rule.equals, failureOf(error));
  publish(cell);
}

/** Replaces an error, or a value that has not been read. */
function overwrite<T>(cell: Cell<T>, value: T): void {
  const { equals, failure } = cell.rule;
  const undoes = cell.failure === undefined && equals(cell.current, value);
  cell.flags = undoes ? cell.flags & ~Flag.WRITTEN : cell.flags | Flag.WRITTEN;
  cell.state = undoes ? (cell.current as T) : value;
  if (failure !== undefined) cell.rule = new CellRule(equals, undefined);
}

function publish(cell: Cell<unknown>): void {
  if (graph.holds++ > 0) invalidate(cell);
  else {
    // Outside a batch no later write can undo this one.
    cell.rule.update(cell);
    announce(cell);
  }
  const objection = release();
  if (objection !== undefined) throw objection;
}
