import * as dropInIndex from '@millrace/rxjs';
import * as dropInOperators from '@millrace/rxjs/operators';
import * as dropInTesting from '@millrace/rxjs/testing';
import * as millrace from 'millrace';
import * as rxjs from 'rxjs';
import * as rxjsOperators from 'rxjs/operators';
import { TestScheduler } from 'rxjs/testing';

import { fuseAfter } from '../../../../packages/jit/src/runs';
import { HORIZON, type Program } from './programs';
import { type Library, propsFor } from './props';

/** All that a program did, in order: one "frame event" a line. */
export type Trace = string[];

export interface Engine {
  readonly library: Library;
  /** What `rxjs/operators` exports. Programs know it as `ops`. */
  readonly ops?: object;
  readonly Scheduler: typeof TestScheduler;
  /** Joins the operators of the main pipeline. */
  readonly chain: (...operators: never[]) => unknown;
}

export const reference: Engine = {
  library: rxjs,
  ops: rxjsOperators,
  Scheduler: TestScheduler,
  chain: rxjs.pipe,
};

export const plain = {
  library: millrace,
  Scheduler: millrace.TestScheduler,
  chain: millrace.pipe,
} as unknown as Engine;

export const dropIn = {
  library: dropInIndex,
  ops: dropInOperators,
  Scheduler: dropInTesting.TestScheduler,
  chain: dropInIndex.pipe,
} as unknown as Engine;

export const fused: Engine = { ...plain, chain: (...operators) => fuseAfter(0, operators) };

export function run(program: Program, { library, ops, Scheduler, chain }: Engine, trace: Trace = []): Trace {
  const scheduler = new Scheduler(library.noop);
  const log = (event: string): void => void trace.push(`${scheduler.now()} ${event}`);
  const { onUnhandledError } = library.config;
  library.config.onUnhandledError = (error: unknown) => log(`unhandled ${String(error)}`);
  try {
    scheduler.run((helpers) => {
      scheduler.maxFrames = HORIZON + 8;
      helpers.animate('--x--x-x----x');
      const props = {
        chain,
        ops,
        ...propsFor({ library, scheduler, helpers, log }),
        ...schedulersOf(library),
      };
      evaluate(program, props, library);
    });
  } catch (error) {
    log(`crash ${String(error)}`);
  } finally {
    library.config.onUnhandledError = onUnhandledError;
  }
  return trace;
}

/** RxJS's shared schedulers remember the work that a run left undone, so each run gets its own. */
function schedulersOf(library: Library): object {
  if (library.Observable !== rxjs.Observable) return {};
  const renew = (scheduler: object): unknown =>
    Reflect.construct(scheduler.constructor, [Reflect.get(scheduler, 'schedulerActionCtor')]);
  return { asapScheduler: renew(rxjs.asapScheduler), queueScheduler: renew(rxjs.queueScheduler) };
}

function evaluate(program: Program, props: object, library: Library): void {
  const names = [...new Set(program.match(/\w+/g))].filter((name) => name in props || name in library);
  // eslint-disable-next-line @typescript-eslint/no-implied-eval -- programs are text that the test itself wrote
  const compiled = new Function(...names, program) as (...values: unknown[]) => void;
  compiled(...names.map((name): unknown => Reflect.get(name in props ? props : library, name)));
}
