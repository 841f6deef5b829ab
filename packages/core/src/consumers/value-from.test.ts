import { describe, expect, it } from 'vitest';
import { EMPTY, EmptyError, firstValueFrom, lastValueFrom, of, range, Subject, throwError } from '../index';

describe('firstValueFrom', () => {
  it('stops an endless source at its first value', async () => {
    expect(await firstValueFrom(range(5, Infinity))).toBe(5);
  });
});

describe('lastValueFrom', () => {
  it('waits for completion', async () => {
    expect(await lastValueFrom(of(1, 2), { defaultValue: 0 })).toBe(2);
  });
});

describe.each([firstValueFrom, lastValueFrom])('$name', (valueFrom) => {
  it('rejects with the error of the stream', async () => {
    await expect(valueFrom(throwError(() => 'e'))).rejects.toBe('e');
  });

  it('rejects an empty stream unless there is a default, even undefined', async () => {
    await expect(valueFrom(EMPTY)).rejects.toThrow(EmptyError);
    await expect(valueFrom(EMPTY, { defaultValue: undefined })).resolves.toBeUndefined();
  });

  it('unsubscribes and rejects on abort', async () => {
    const controller = new AbortController();
    const subject = new Subject();
    const result = valueFrom(subject, { signal: controller.signal });
    controller.abort('enough');
    expect(subject.observed).toBe(false);
    await expect(result).rejects.toBe('enough');
    await expect(valueFrom(of(1), { signal: controller.signal })).rejects.toBe('enough');
  });

  it('can be mapped over an array', async () => {
    expect(await Promise.all([of(1), of(2)].map(valueFrom))).toEqual([1, 2]);
  });
});
