import { reportUnhandledError } from '../../runtime/config';
import { unscoped } from '../../runtime/scopes';
import type { Flow } from '../../stream/flow';
import { wake } from '../delivery';
import { graph } from '../graph';
import { Flag, type Node } from '../node';
import { StatefulRule } from './stateful';

/** A stateful rule that is connected to what feeds it only while its node is observed. */
export class LazyRule extends StatefulRule {
  private connection: Flow | undefined = undefined;

  constructor(private readonly connect: (rule: StatefulRule, flow: Flow) => void) {
    super();
    this.node.flags |= Flag.LAZY;
  }

  override update(node: Node): void {
    if (!this.connection && !(node.flags & Flag.DETACHED)) {
      const connection = (this.connection = this.flow.branch());
      this.own = undefined;
      try {
        // It serves all observers, so it does not belong to the scope of the first.
        unscoped(() => this.connect(this, connection));
      } catch (error) {
        reportUnhandledError(error);
      }
    }
    super.update(node);
  }

  /** It waits for the end of the round, in which another observer may take over. */
  unobserved(): void {
    (graph.afterRound ??= []).push(() => this.disconnect());
  }

  private disconnect(): void {
    const { connection, node } = this;
    if (!connection || !(node.flags & Flag.DETACHED)) return;
    this.connection = undefined;
    this.awaiting = false;
    wake(node);
    try {
      connection.unsubscribe();
    } catch (error) {
      reportUnhandledError(error);
    }
  }
}
