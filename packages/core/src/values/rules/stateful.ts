import { attachInput } from '../../kit/connect';
import { isPromiseLike } from '../../runtime/functions';
import { Flow } from '../../stream/flow';
import type { Sink } from '../../stream/sink';
import type { ObservableInput } from '../../stream/types';
import { isReflex } from '../apply';
import { current, enterCallbacks, leaveCallbacks, wake } from '../delivery';
import { type Failure, failureOf } from '../failure';
import { acceptsWrite } from '../graph';
import { Inputs } from './inputs';
import {
  createNode,
  type Equals,
  Flag,
  holds,
  isRunning,
  type Node,
  nodeOf,
  type Rule,
  setCurrent,
  setPending,
  UNSEEN,
} from '../node';
import { NodeWatcher } from '../watchers';

/** What `follow` tells beside the values. */
interface FollowHooks {
  /** Called each time that a followed value has been heard. */
  readonly onFollow?: () => void;
  /** Called before a stream's error or completion takes effect. */
  readonly onEnd?: () => void;
}

/**
 * The rule of a node that remembers history. Results may come while it reads its sources, as part of a round, or
 * at any other time, as a write.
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
  /** Whether a result for the latest input is under way. Set it before the `emit` or `fail` that it goes with. */
  awaiting = false;
  private readonly inputs: Inputs;
  private pendingInputs = 0;
  private result: unknown = undefined;
  private hasResult = false;

  /** @param node - a node to take over */
  constructor(
    node?: Node,
    readonly equals: Equals | undefined = undefined,
  ) {
    this.node = node ?? createNode(this);
    this.node.rule = this;
    this.inputs = new Inputs(this.node);
  }

  /** Makes it run, observed or not, until it is disposed. */
  keepCurrent(): this {
    this.flow.add(new NodeWatcher(this.node));
    return this;
  }

  update(node: Node): void {
    if (this.hasResult) this.commit(node);
    node.failure = this.inherited ?? this.own;
    setPending(node, this.awaiting || this.pendingInputs > 0 ? Flag.PENDING : 0);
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
    wake(this.node);
  }

  /**
   * Makes `source` an input until `flow` closes. `onChange` is called with its present state and then with each
   * change, always when the source is current. `fresh` tells a new value from the mere end of a failure.
   *
   * @param version - that of a value which is not to count as new
   */
  read(source: Node, flow: Flow, onChange: (fresh: boolean) => void, version = UNSEEN): void {
    let failure: Failure | undefined;
    let pending = 0;
    const countPending = (): void => {
      this.pendingInputs -= pending;
      pending = source.flags & Flag.PENDING && !flow.closed ? 1 : 0;
      this.pendingInputs += pending;
    };
    const read = (): void => {
      countPending();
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
    const remove = this.inputs.add(source, read);
    flow.add(() => {
      remove();
      countPending();
    });
    wake(this.node);
  }

  /** Reads the main source: its failures become the node's, and its values go to `onValue`. */
  feed(source: Node, onValue: (value: unknown) => void, version?: number): void {
    const onChange = (fresh: boolean): void => {
      this.inherited = source.failure;
      if (fresh) onValue(source.current);
    };
    this.read(source, this.flow, onChange, version);
  }

  /**
   * Feeds `input` to `sink`, which never sees an error: the node fails instead, and a stream then completes. A
   * value, even a promised one, becomes a source of the node.
   */
  follow(input: unknown, sink: Omit<Sink<unknown>, 'error'>, hooks: FollowHooks = {}): void {
    if (sink.flow.closed) return;
    if (isReflex(input)) {
      const source = nodeOf(input);
      return this.read(source, sink.flow, (fresh) => {
        if (fresh) sink.next(source.current);
        else this.fail(source.failure);
        hooks.onFollow?.();
      });
    }
    const promised = isPromiseLike(input);
    let following = false;
    const complete = (): void => {
      if (following || sink.flow.closed) return;
      hooks.onEnd?.();
      sink.complete();
      if (this.node.flags & Flag.PENDING) wake(this.node);
    };
    attachInput(input as ObservableInput<unknown>, {
      flow: sink.flow,
      next: (value) => {
        following = promised && isReflex(value);
        if (following) this.follow(value, sink, hooks);
        else sink.next(value);
      },
      error: (error) => {
        hooks.onEnd?.();
        this.fail(failureOf(error));
        complete();
      },
      complete,
    });
  }

  /** Makes the values of `input` the node's, until `flow` closes. Any answer from it ends `awaiting`. */
  show(input: unknown, flow: Flow): void {
    const answer = (): void => {
      this.awaiting = false;
    };
    const next = (value: unknown): void => {
      answer();
      this.emit(value);
    };
    this.follow(input, { ...this.output(flow), next }, { onFollow: answer, onEnd: answer });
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

  private commit(node: Node): void {
    this.hasResult = false;
    const recovers = node.failure && !this.inherited && !this.own;
    try {
      if (recovers || !holds(node, this.result, this.equals)) setCurrent(node, this.result);
    } catch (error) {
      this.own = failureOf(error);
    }
    this.onCommit?.();
  }
}

/** Lets `setUp` wire a stateful rule, and runs it on the current state of its sources. */
export function statefulNode(
  setUp: (rule: StatefulRule) => void,
  rule = new StatefulRule().keepCurrent(),
): Node {
  const scope = enterCallbacks();
  try {
    setUp(rule);
    return current(rule.node);
  } catch (error) {
    rule.dispose();
    throw error;
  } finally {
    leaveCallbacks(scope);
  }
}
