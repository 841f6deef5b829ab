import { describe, expect, it, vi } from 'vitest';
import { Observable, using } from '../index';
import { END, pause, probe, thrower } from '../test/probe';
import { producer } from '../stream/producer';

describe('using', () => {
  it('releases the resource after the teardown of the stream', () => {
    const log = [];
    const open = () => ({ name: 'file', unsubscribe: () => log.push('released') });
    const read = ({ name }) => new Observable(() => () => log.push(`stopped reading ${name}`));
    probe(using(open, read)).flow.unsubscribe();
    expect(log).toEqual(['stopped reading file', 'released']);
  });

  it.each([
    ['completes', () => [1], [1, END]],
    ['is missing', () => {}, [END]],
    ['cannot be made', thrower('e'), [{ error: 'e' }]],
  ])('disposes of the resource when the stream %s', (_, use, expected) => {
    const dispose = vi.fn();
    expect(probe(using(() => ({ [Symbol.dispose]: dispose }), use)).events).toEqual(expected);
    expect(dispose).toHaveBeenCalledOnce();
  });

  it('needs no resource, and passes pauses on', () => {
    expect(
      probe(
        using(
          () => {},
          () => [1, 2],
        ),
        pause,
      ).events,
    ).toEqual([1]);
  });
});

it('releases the resource before a teardown that the stream adds later, as RxJS does', () => {
  const log = [];
  let flow;
  const resource = { unsubscribe: () => log.push('released') };
  const subscription = using(
    () => resource,
    () => producer((sink) => (flow = sink.flow)),
  ).subscribe();
  flow.add(() => log.push('late'));
  subscription.unsubscribe();
  expect(log).toEqual(['released', 'late']);
});
