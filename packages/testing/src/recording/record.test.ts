import { of, producer, Subject, timer } from '@millrace/core';
import { afterEach, expect, test, vi } from 'vitest';
import { TestScheduler } from '../test-scheduler';
import { countingSource } from './counting-source';
import { record } from './record';

afterEach(() => void vi.useRealTimers());

test('notes each event with its time', () => {
  const recording = new TestScheduler().run(({ cold }) => record(cold('-a-#', { a: null }, 'oops')));
  expect(recording.events).toEqual([
    { time: 1, kind: 'N', value: null },
    { time: 3, kind: 'E', error: 'oops' },
  ]);
  expect(recording).toMatchObject({ values: [null], error: 'oops', completed: false, closed: true });
  expect(String(recording)).toBe('null@1 #@3');
});

test('counts from its start on the host clock', () => {
  vi.useFakeTimers();
  vi.advanceTimersByTime(500);
  const recording = record(timer(20));
  vi.advanceTimersByTime(20);
  expect(String(recording)).toBe('0@20 |@20');
});

test('pauses, pulls and resumes a source that can wait', () => {
  const source = countingSource(5);
  const recording = record(source, { paused: true });
  recording.pause();
  expect([source.pulled, source.active]).toEqual([0, 1]);
  recording.pull(2);
  expect([source.pulled, recording.values]).toEqual([2, [0, 1]]);
  recording.resume();
  expect([source.pulled, source.active, recording.completed]).toEqual([5, 0, true]);
});

test('unsubscribing stops an endless source', () => {
  const source = countingSource();
  const recording = record(source, { paused: true });
  recording.pull();
  recording.unsubscribe();
  recording.resume();
  expect([source.pulled, source.active]).toEqual([1, 0]);
});

test('busyFor makes a slow consumer', () => {
  const recording = new TestScheduler().run(() => record(countingSource(3), { busyFor: 10 }));
  expect(String(recording)).toBe('0@0 1@10 2@20 |@30');
});

test('notes what comes during a pause, or against the rules after the end', () => {
  const subject = new Subject<number>();
  const paused = record(subject, { paused: true });
  subject.next(1);
  expect(paused.values).toEqual([1]);
  const unruly = producer<number>((sink) => {
    sink.complete();
    sink.next(1);
  });
  expect(record(unruly).events.map(({ kind }) => kind)).toEqual(['C', 'N']);
});

test('names a wrong argument', () => {
  expect(() => record(of(1), { busyFor: -1 })).toThrow('record: busyFor');
  expect(() => record(of(1)).pull(0.5)).toThrow('pull: count');
  expect(() => record(1 as never)).toThrow(TypeError);
  expect(() => countingSource(-1)).toThrow('countingSource: count');
});
