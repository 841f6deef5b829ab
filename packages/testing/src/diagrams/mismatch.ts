import type { SubscriptionLog, TestMessage } from '../marbles/messages';
import { Cold } from '../marbles/sources';
import type { RecordedEvent } from '../recording/record';
import { equal } from '../values/equal';
import { format, label } from '../values/format';
import { type Layout, layOut, type Mark, withNames } from './layout';
import { Legend } from './legend';

/** How many characters are shown on each side of the first difference. */
const CONTEXT = 60;

/** Draws two lists of messages that differ, one above the other, and points at the first difference. */
export function explainMessages(
  actual: TestMessage[],
  expected: TestMessage[],
  frameTime: number,
  values?: object | null,
): string {
  const rows = [expected.map(eventOf), actual.map(eventOf)];
  const names = Object.entries(values ?? {}).map(([symbol, value]: [string, unknown]) => [
    symbol,
    value instanceof Cold ? value.messages : value,
  ]);
  const legend = new Legend(rows.flat(), Object.fromEntries(names) as object, showValue);
  const marks = rows.map((row) => row.map((event) => ({ time: event.time, symbol: legend.symbolOf(event) })));

  const index = firstDifference(expected, actual);
  const [wanted, got] = rows.map((row) => row.at(index));
  const time = Math.min(wanted?.time ?? Infinity, got?.time ?? Infinity);
  // Within a group, point past the "(" and the events that match.
  const matching = rows[0].slice(0, index).filter((event) => event.time === time).length;
  const grouped = rows.every((row) => row.filter((event) => event.time === time).length > 1);
  const layout = layOut(marks, frameTime);
  const lines = pointAt(layout, time, grouped ? matching + 1 : 0);

  return [
    ...withNames(['expected', 'actual'], lines),
    `First difference: expected ${describe(wanted)}, but got ${describe(got)}.`,
    ...legend.explain(lines.join('').replace(/ [\d.]+ms /g, '')),
    ...layout.notes,
  ].join('\n');
}

/** The same for two lists of subscriptions. It draws the first pair that differs. */
export function explainSubscriptions(
  actual: readonly SubscriptionLog[],
  expected: readonly SubscriptionLog[],
  frameTime: number,
): string {
  const index = firstDifference(expected, actual);
  const [wanted, got] = [expected.at(index), actual.at(index)];
  const key = wanted?.subscribedFrame === got?.subscribedFrame ? 'unsubscribedFrame' : 'subscribedFrame';
  const time = Math.min(wanted?.[key] ?? Infinity, got?.[key] ?? Infinity);
  const layout = layOut([marksOf(wanted), marksOf(got)], frameTime);
  return [
    ...withNames(['expected', 'actual'], pointAt(layout, time, 0)),
    `Subscription ${index + 1}: expected ${describeSpan(wanted)}, but got ${describeSpan(got)}.`,
    ...(expected.length === actual.length
      ? []
      : [`Subscriptions in all: expected ${expected.length}, but got ${actual.length}.`]),
  ].join('\n');
}

function firstDifference(expected: readonly unknown[], actual: readonly unknown[]): number {
  const index = expected.findIndex((item, at) => !equal(item, actual[at]));
  return index < 0 ? expected.length : index;
}

/** The lines near `time`, and one more with a pointer. */
function pointAt({ lines, columns }: Layout, time: number, offset: number): string[] {
  const column = (columns.get(time) ?? 0) + offset;
  const [start, end] = [Math.max(0, column - CONTEXT), column + CONTEXT];
  const lead = start ? '…' : '';
  const clipped = lines.map((line) => lead + line.slice(start, end) + (line.length > end ? '…' : ''));
  return [...clipped, `${' '.repeat(lead.length + column - start)}^`];
}

function eventOf({ frame, notification }: TestMessage): RecordedEvent {
  return { ...notification, time: frame };
}

function describe(event: RecordedEvent | undefined): string {
  if (!event) return 'nothing more';
  const what =
    event.kind === 'N'
      ? showValue(event.value)
      : event.kind === 'E'
        ? `the error ${format(event.error)}`
        : 'completion';
  return `${what} at frame ${event.time}`;
}

/** An inner stream arrives here as its messages. */
function showValue(value: unknown): string {
  if (!isMessages(value)) return format(value);
  const events = value.map(({ frame, notification: event }) => {
    return `${event.kind === 'N' ? label(event.value) : event.kind === 'E' ? `#(${format(event.error)})` : '|'}@${frame}`;
  });
  return `a stream of ${events.join(' ')}`;
}

function isMessages(value: unknown): value is TestMessage[] {
  const isMessage = (item?: Partial<TestMessage> | null): boolean =>
    typeof item?.frame === 'number' && !!item.notification;
  return Array.isArray(value) && value.length > 0 && value.every(isMessage);
}

function marksOf(log: SubscriptionLog | undefined): Mark[] {
  if (!log) return [];
  const marks = [
    { time: log.subscribedFrame, symbol: '^' },
    { time: log.unsubscribedFrame, symbol: '!' },
  ];
  return marks.filter(({ time }) => time < Infinity);
}

function describeSpan(log: SubscriptionLog | undefined): string {
  if (!log) return 'none';
  return `frame ${log.subscribedFrame} ${log.unsubscribedFrame < Infinity ? `to ${log.unsubscribedFrame}` : 'onwards'}`;
}
