import { describe, expect, it } from 'vitest';
import { flatMap } from './flat-map';
import { mergeMap } from './merge-map';

describe('flatMap', () => {
  it('is mergeMap', () => {
    expect(flatMap).toBe(mergeMap);
  });
});
