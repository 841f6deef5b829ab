import { attachInput } from '../../kit/connect';
import { isPromiseLike } from '../../runtime/functions';
import { Flow } from '../../stream/flow';
import type { Sink } from '../../stream/sink';
import type { ObservableInput } from '../../stream/types';
import { isReflex } from '../apply';
import { type Failure, failureOf } from '../failure';
import { acceptsWrite, current, graph, invalidate, releaseQuietly } from '../graph';
import { Inputs } from './inputs';
import { createNode, isRunning, type Node, nodeOf, type Rule } from '../node';
import { NodeWatcher } from '../watchers';

/**
 * The rule of a node that remembers history. It runs, observed or not, until it is disposed. Results may come
 * while it reads its sources, as part of a round, or at any other time, as a write.
 */
export class StatefulRule implements Rule {
  /** Closes on disposal. Timers, inners and inputs hang on it. */
  readonly flow = new Flow();
  readonly node: Node;
  /** The failure of the source. No result hides it, since a result can only stem from an older input. */
  inherited: Failure | undefined = undefined;
  /** The failure of a callback or an inner, which the next result clears. */
  own: Failure | undefined = undefined;
  /** Called whenever a result has become the node's value. */
  onCommit: (() => void) | undefined = undefined;
  private readonly inputs: Inputs;
  private result: unknown = undefined;
  private hasResult = false;

  /** @param node - a node to take over */
  constructor(node?: Node) {
    this.node = node ?? createNode(this);
    this.node.rule = this;
    this.inputs = new Inputs(this.node);
    this.flow.add(new NodeWatcher(this.node));
  }

  update(node: Node): void {
    const failure = this.inherited ?? this.own;
    if (this.hasResult) {
      this.hasResult = false;
      if ((node.failure && !failure) || !Object.is(node.current, this.result)) {
        node.current = this.result;
        node.version++;
      }
      this.onCommit?.();
    }
    node.failure = failure;
  }

  dispose(): void {
    this.flow.unsubscribe();
  }

  /** Whether a result may come now. One that comes in the middle of a round is no new write. */
  get acceptsResult(): boolean {
    return isRunning(this.node) || acceptsWrite();
  }

  emit(value: unknown): void {
    if (!this.acceptsResult) return;
    this.result = value;
    this.hasResult = true;
    this.fail(undefined);
  }

  /** Sets the rule's own failure, or clears it. */
  fail(failure: Failure | undefined): void {
    this.own = failure;
    this.wake();
  }

  /**
   * Makes `source` an input until `flow` closes. `onChange` is called with its present state and then with each
   * change, always when the source is current. `fresh` tells a new value from the mere end of a failure.
   */
  read(source: Node, flow: Flow, onChange: (fresh: boolean) => void): void {
    let version = -1;
    let failure: Failure | undefined;
    const read = (): void => {
      const fresh = !source.failure && source.version !== version;
      if (flow.closed || (!fresh && source.failure === failure)) return;
      failure = source.failure;
      if (fresh) version = source.version;
      try {
        onChange(fresh);
      } catch (error) {
        this.fail(failureOf(error));
      }
    };
    flow.add(this.inputs.add(source, read));
    this.wake();
  }

  /** Reads the main source: its failures become the node's, and its values go to `onValue`. */
  feed(source: Node, onValue: (value: unknown) => void): void {
    this.read(source, this.flow, (fresh) => {
      this.inherited = source.failure;
      if (fresh) onValue(source.current);
    });
  }

  /**
   * Feeds `input` to `sink`, which never sees an error: the node fails instead, and a stream then completes. A
   * value, even a promised one, becomes a source of the node. `onFollow` is called each time it is heard.
   */
  follow(input: unknown, sink: Sink<unknown>, onFollow?: () => void): void {
    if (sink.flow.closed) return;
    if (isReflex(input)) {
      const source = nodeOf(input);
      return this.read(source, sink.flow, (fresh) => {
        if (fresh) sink.next(source.current);
        else this.fail(source.failure);
        onFollow?.();
      });
    }
    const promised = isPromiseLike(input);
    let following = false;
    const complete = (): void => {
      if (!following && !sink.flow.closed) sink.complete();
    };
    attachInput(input as ObservableInput<unknown>, {
      flow: sink.flow,
      next: (value) => {
        following = promised && isReflex(value);
        if (following) this.follow(value, sink, onFollow);
        else sink.next(value);
      },
      error: (error) => {
        this.fail(failureOf(error));
        complete();
      },
      complete,
    });
  }

  /** A sink whose values become the node's. `flow` closes when it ends. */
  output(flow: Flow): Sink<unknown> {
    return {
      flow,
      next: (value) => this.emit(value),
      error: (error) => {
        flow.unsubscribe();
        this.fail(failureOf(error));
      },
      complete: () => flow.unsubscribe(),
    };
  }

  private wake(): void {
    graph.holds++;
    invalidate(this.node);
    releaseQuietly();
  }
}

/** Makes a stateful rule, lets `setUp` wire it, and runs it on the current state of its sources. */
export function statefulNode(setUp: (rule: StatefulRule) => void): Node {
  const rule = new StatefulRule();
  graph.holds++;
  try {
    setUp(rule);
    return current(rule.node);
  } catch (error) {
    rule.dispose();
    throw error;
  } finally {
    releaseQuietly();
  }
}
