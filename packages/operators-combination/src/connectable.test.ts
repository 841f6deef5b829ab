import { EMPTY, NEVER, of, ReplaySubject, Subject, throwError } from '@millrace/core';
import { record } from '@millrace/testing';
import { describe, expect, it } from 'vitest';
import { connectable } from './connectable';

describe('connectable', () => {
  it('starts on connect, once, and stops when the connection closes', () => {
    const source = new Subject();
    const shared = connectable(source);
    const seen = [record(shared), record(shared)];
    expect(source.observed).toBe(false);
    const connection = shared.connect();
    expect(shared.connect()).toBe(connection);
    source.next(1);
    connection.unsubscribe();
    expect(source.observed).toBe(false);
    expect(seen).toMatchObject([
      { values: [1], closed: false },
      { values: [1], closed: false },
    ]);
  });

  it.each([
    ['completion', EMPTY, { completed: true }],
    ['an error', throwError(() => 'bad'), { error: 'bad' }],
  ])('passes on %s', (_, source, expected) => {
    const shared = connectable(source);
    const seen = record(shared);
    expect(shared.connect().closed).toBe(true);
    expect(seen).toMatchObject(expected);
  });

  it.each([
    [true, []],
    [false, [1, 2]],
  ])('with resetOnDisconnect %s, a late subscriber gets %j', (resetOnDisconnect, values) => {
    const shared = connectable([1, 2], { connector: () => new ReplaySubject(), resetOnDisconnect });
    shared.connect();
    expect(record(shared).values).toEqual(values);
  });

  it('does not start twice when a subscriber connects', () => {
    const shared = connectable(of(1, 2));
    const seen = record(shared);
    shared.subscribe(() => shared.connect());
    shared.connect();
    expect(seen.values).toEqual([1, 2]);
  });

  it('rejects wrong arguments at the call', () => {
    expect(() => connectable(1)).toThrow('connectable: source');
    expect(() => connectable(NEVER, { connector: 1 })).toThrow('connectable: connector');
  });
});
