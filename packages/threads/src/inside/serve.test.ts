import { expect, test } from 'vitest';
import { serve } from './serve';

test('a request that cannot be read kills the thread, so that its job does not wait for ever', () => {
  const listeners = {};
  serve({ port: { addEventListener: (type, listener) => (listeners[type] = listener) } });
  expect(() => listeners.messageerror({ data: null })).toThrow('a message that cannot be read');
});
