import { config as settings } from '../config';
import { currentClock } from './clock';

/** What the engine's queues go by: they never pause a source, and have no limit. */
export const config = { highWaterMark: Infinity, queueLimit: Infinity };

export function reportUnhandledError(error: unknown): void {
  reportLater(() => reportNow(error));
}

export function reportNow(error: unknown): void {
  const { onUnhandledError } = settings;
  if (!onUnhandledError) throw error;
  onUnhandledError(error);
}

export function reportLater(report: () => void): void {
  if (!currentClock().requestTurn?.('report', report)) setTimeout(report);
}
