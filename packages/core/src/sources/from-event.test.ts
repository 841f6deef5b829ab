import { EventEmitter, getEventListeners } from 'node:events';
import { describe, expect, it, vi } from 'vitest';
import { fromEvent } from '../index';
import { leaveAfter, probe, thrower } from '../test/probe';

describe('fromEvent', () => {
  it('listens to each target of a list, until it is unsubscribed', () => {
    const targets = [new EventTarget(), new EventTarget()];
    const { events, flow } = probe(fromEvent(targets, 'ping', (event) => event.type));
    targets.forEach((target) => target.dispatchEvent(new Event('ping')));
    flow.unsubscribe();
    expect(events).toEqual(['ping', 'ping']);
    expect(targets.flatMap((target) => getEventListeners(target, 'ping'))).toEqual([]);
  });

  it('adds and removes with the same options', () => {
    const target = { addEventListener: vi.fn(), removeEventListener: vi.fn() };
    probe(fromEvent(target, 'ping', { capture: true })).flow.unsubscribe();
    expect(target.addEventListener).toHaveBeenCalledWith('ping', expect.any(Function), { capture: true });
    expect(target.removeEventListener.mock.calls).toEqual(target.addEventListener.mock.calls);
  });

  it.each([
    ['Node', (emitter) => emitter],
    ['jQuery', (emitter) => ({ on: emitter.on.bind(emitter), off: emitter.off.bind(emitter) })],
  ])('packs the several arguments of a %s emitter', (_, wrap) => {
    const emitter = new EventEmitter();
    const { events } = probe(fromEvent(wrap(emitter), 'data'), leaveAfter(3));
    for (const values of [[], [1], [1, 2]]) emitter.emit('data', ...values);
    expect([events, emitter.listenerCount('data')]).toEqual([[undefined, 1, [1, 2]], 0]);
  });

  it('fails when the selector throws', () => {
    const emitter = new EventEmitter();
    const { events } = probe(fromEvent(emitter, 'data', thrower('e')));
    emitter.emit('data');
    expect(events).toEqual([{ error: 'e' }]);
  });

  it('rejects a missing target or name', () => {
    expect(() => fromEvent(null, 'click')).toThrow(/^fromEvent: target/);
    expect(() => fromEvent(new EventTarget())).toThrow(/^fromEvent: name/);
  });
});
