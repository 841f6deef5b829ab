import type { SubscriptionLog, TestMessage } from '../marbles/messages';
import { format } from '../values/format';

export function explainMessages(
  actual: TestMessage[],
  expected: TestMessage[],
  _frameTime: number,
  _values?: object | null,
): string {
  const list = (messages: TestMessage[]): string =>
    messages
      .map(
        ({ frame, notification: n }) =>
          `${n.kind === 'N' ? format(n.value) : n.kind === 'E' ? `#(${format(n.error)})` : '|'}@${frame}`,
      )
      .join(' ');
  return `expected: ${list(expected)}\nactual:   ${list(actual)}`;
}

export function explainSubscriptions(
  actual: readonly SubscriptionLog[],
  expected: readonly SubscriptionLog[],
  _frameTime: number,
): string {
  return `expected: ${format(expected)}\nactual:   ${format(actual)}`;
}
