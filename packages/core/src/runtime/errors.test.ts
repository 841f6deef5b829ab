import * as errors from './errors';
import { describe, expect, it } from 'vitest';

describe('the errors', () => {
  it.each(Object.entries(errors))('%s is an Error that keeps its name', (name, ErrorClass) => {
    const error = new ErrorClass([]);
    expect(error).toBeInstanceOf(Error);
    expect(error.name).toBe(name);
  });
});
