import { List, unlink } from './list';
import { describe, expect, it } from 'vitest';

function valuesOf(list) {
  const forwards = [];
  const backwards = [];
  for (let link = list.first; link; link = link.next) forwards.push(link.value);
  for (let link = list.last; link; link = link.previous) backwards.unshift(link.value);
  expect(backwards).toEqual(forwards);
  return forwards;
}

describe('List', () => {
  it('adds at the end, or in front of a link', () => {
    const list = new List();
    const b = list.add('b');
    list.add('c', list.add('d'));
    list.add('a', b);
    expect(valuesOf(list)).toEqual(['a', 'b', 'c', 'd']);
  });

  it.each([0, 1, 2])('lets link %i leave, even twice', (index) => {
    const list = new List();
    const links = [0, 1, 2].map((value) => list.add(value));
    unlink(links[index]);
    unlink(links[index]);
    expect(valuesOf(list)).toEqual([0, 1, 2].filter((value) => value !== index));
  });

  it('lets a walk go on from a link that has left', () => {
    const list = new List();
    const [a, b] = ['a', 'b'].map((value) => list.add(value));
    unlink(a);
    expect(a.next).toBe(b);
  });
});
