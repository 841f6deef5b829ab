import { type MonoTypeOperatorFunction, ReplaySubject, type TimestampProvider } from '@millrace/core';
import { readNumber } from '@millrace/core/kit';
import { share } from './share';

/** The options of `shareReplay`. */
export interface ShareReplayConfig {
  /** How many values to replay. The default is all. */
  bufferSize?: number | undefined;
  /** For how many milliseconds a value is replayed. The default is for ever. */
  windowTime?: number | undefined;
  /** Whether to unsubscribe from the source, and forget its values, when the last subscriber leaves early. */
  refCount: boolean;
  /** The clock for `windowTime`. */
  scheduler?: TimestampProvider | undefined;
}

/**
 * Shares one run of the source, and replays its last values to each new subscriber, even after it has completed.
 * After an error, the next subscriber starts it again.
 *
 * @example
 * ```ts
 * const settings = defer(async () => 'loaded once').pipe(shareReplay({ bufferSize: 1, refCount: true }));
 * concat(settings, settings); // 'loaded once' twice, from one call
 * ```
 */
export function shareReplay<T>(config: ShareReplayConfig): MonoTypeOperatorFunction<T>;
/** The same with `refCount: false`: the source goes on when the last subscriber has left. */
export function shareReplay<T>(
  bufferSize?: number,
  windowTime?: number,
  scheduler?: TimestampProvider,
): MonoTypeOperatorFunction<T>;
export function shareReplay<T>(
  first?: number | ShareReplayConfig | null,
  window?: number,
  clock?: TimestampProvider,
): MonoTypeOperatorFunction<T> {
  const config: Partial<ShareReplayConfig> =
    first && typeof first === 'object'
      ? first
      : { bufferSize: first ?? undefined, windowTime: window, scheduler: clock };
  const { bufferSize = Infinity, windowTime = Infinity, refCount = false, scheduler } = config;
  const size = readNumber('shareReplay', 'bufferSize', bufferSize);
  const time = readNumber('shareReplay', 'windowTime', windowTime);
  return share({
    connector: () => new ReplaySubject<T>(size, time, scheduler),
    resetOnComplete: false,
    resetOnRefCountZero: refCount,
  });
}
