import { describe, expect, it, vi } from 'vitest';
import { Flow, Subject, Subscriber, Subscription, UnsubscriptionError } from '../index';
import { thrower } from '../test/probe';

describe('Subscription', () => {
  it('runs every kind of teardown once, in order', () => {
    const log = [];
    const all = new Subscription(() => log.push(1));
    all.add({ unsubscribe: () => log.push(2) });
    all.add(new Subscription(() => log.push(3)));
    all.add(undefined);
    all.add(all);
    all.unsubscribe();
    all.unsubscribe();
    all.add(() => log.push('late'));
    expect(log).toEqual([1, 2, 3, 'late']);
  });

  it('runs the rest when some throw, and throws one flat error', () => {
    const last = vi.fn();
    const all = new Subscription(thrower('a'));
    all.add(new Subscription(thrower('b')));
    all.add(last);
    expect(() => all.unsubscribe()).toThrow(new UnsubscriptionError(['a', 'b']));
    expect(last).toHaveBeenCalledOnce();
  });

  it('removes one instance of a function that was added several times', () => {
    const teardown = vi.fn();
    const all = new Subscription(teardown);
    all.add(teardown);
    all.remove(teardown);
    all.add(teardown);
    all.remove(() => 'a stranger');
    all.unsubscribe();
    expect(teardown).toHaveBeenCalledTimes(2);
  });

  it('lets a child have several parents, and be removed from one', () => {
    const [child, first, second] = [new Subscription(), new Subscription(), new Subscription()];
    first.add(child);
    first.add(child);
    second.add(child);
    first.remove(child);
    first.unsubscribe();
    expect(child.closed).toBe(false);
    second.unsubscribe();
    expect(child.closed).toBe(true);
  });

  it('forgets a child that has closed', () => {
    const [child, parent] = [new Subscription(), new Subscription()];
    parent.add(child);
    child.unsubscribe();
    const again = vi.spyOn(child, 'unsubscribe');
    parent.unsubscribe();
    expect(again).not.toHaveBeenCalled();
  });

  it('keeps the order of teardowns when the first has left', () => {
    const log = [];
    const [first, all] = [new Subscription(), new Subscription()];
    all.add(first);
    all.add(() => log.push(2));
    first.unsubscribe();
    all.add(() => log.push(3));
    all.unsubscribe();
    expect(log).toEqual([2, 3]);
  });

  it('does not lose the teardown that took the place of a removed child, when that closes', () => {
    const [child, parent, teardown] = [new Subscription(), new Subscription(), vi.fn()];
    parent.add(child);
    parent.remove(child);
    parent.add(teardown);
    child.unsubscribe();
    parent.unsubscribe();
    expect(teardown).toHaveBeenCalledOnce();
  });

  it('is what a flow and a subscriber are', () => {
    expect(new Flow()).toBeInstanceOf(Subscription);
    expect(new Subject().subscribe()).toBeInstanceOf(Subscription);
    expect(Subscriber.EMPTY).toBe(Subscription.EMPTY);
  });

  it('survives a cycle', () => {
    const [a, b] = [new Subscription(), new Subscription()];
    a.add(b);
    b.add(a);
    a.unsubscribe();
    expect(b.closed).toBe(true);
  });

  it('lets 100,000 children leave in a scattered order, and closes only the one that stays', () => {
    const parent = new Subscription();
    const children = Array.from({ length: 100_000 }, () => new Subscription());
    children.forEach((child) => parent.add(child));
    for (let step = 1; step < children.length; step++)
      parent.remove(children[(step * 7919) % children.length]);
    parent.unsubscribe();
    expect(children.flatMap((child, index) => (child.closed ? [index] : []))).toEqual([0]);
  });

  it('closes at the end of a using block', () => {
    const subject = new Subject();
    {
      using subscription = subject.subscribe();
      expect(subscription.closed).toBe(false);
    }
    expect(subject.observed).toBe(false);
  });

  it('has a closed EMPTY', () => {
    expect(Subscription.EMPTY.closed).toBe(true);
  });
});
