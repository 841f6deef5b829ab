import type { ObservableNotification, Observer } from '@millrace/core';

/** An event of a marble test, and the frame in which it happens. */
export interface TestMessage<T = unknown> {
  frame: number;
  notification: ObservableNotification<T>;
}

/** When a subscription began and ended. `Infinity` means that it has not. */
export interface SubscriptionLog {
  subscribedFrame: number;
  unsubscribedFrame: number;
}

/** All three keys are always there, as in RxJS, so that a strict comparison with its messages holds. */
export function message<T>(frame: number, kind: 'N' | 'E' | 'C', value?: T, error?: unknown): TestMessage<T> {
  return { frame, notification: { kind, value, error } as ObservableNotification<T> };
}

export function deliver<T>({ notification }: TestMessage<T>, observer: Observer<T>): void {
  if (notification.kind === 'N') observer.next(notification.value);
  else if (notification.kind === 'E') observer.error(notification.error);
  else observer.complete();
}
