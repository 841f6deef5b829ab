import type { ThreadExecutor } from 'millrace';
import type { Piscina } from 'piscina';
import type { Tinypool } from 'tinypool';
import { expectTypeOf, test } from 'vitest';

test('Piscina and Tinypool are executors', () => {
  expectTypeOf<Piscina>().toExtend<ThreadExecutor>();
  expectTypeOf<Tinypool>().toExtend<ThreadExecutor>();
});
