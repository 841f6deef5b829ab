import { describe, expect, it, vi } from 'vitest';
import { config, Observable, reportUnhandledError } from '../index';
import { useFakeHost } from '../test/probe';

useFakeHost();

describe('config', () => {
  it('hands an unhandled error to its hook on a later task', () => {
    config.onUnhandledError = vi.fn();
    reportUnhandledError('lost');
    expect(config.onUnhandledError).not.toHaveBeenCalled();
    vi.runAllTimers();
    expect(config.onUnhandledError).toHaveBeenCalledExactlyOnceWith('lost');
  });

  it('throws it there when there is no hook', () => {
    config.onUnhandledError = null;
    reportUnhandledError(new Error('lost'));
    expect(() => vi.runAllTimers()).toThrow('lost');
  });

  it('shows what a producer sent after the end', () => {
    const late = [];
    config.onStoppedNotification = (notification) => late.push(notification);
    new Observable((subscriber) => {
      subscriber.complete();
      subscriber.next(1);
      subscriber.error('e');
      subscriber.complete();
    }).subscribe();
    vi.runAllTimers();
    expect(late).toEqual([{ kind: 'N', value: 1 }, { kind: 'E', error: 'e' }, { kind: 'C' }]);
  });
});
