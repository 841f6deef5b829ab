import * as dropIn from '@millrace/rxjs';
import * as dropInFetch from '@millrace/rxjs/fetch';
import * as dropInTesting from '@millrace/rxjs/testing';
import * as dropInWebSocket from '@millrace/rxjs/webSocket';
import * as rxjs from 'rxjs';
import * as rxjsFetch from 'rxjs/fetch';
import * as rxjsTesting from 'rxjs/testing';
import * as rxjsWebSocket from 'rxjs/webSocket';
import { expect } from 'vitest';

const reference = { ...rxjs, ...rxjsFetch, ...rxjsTesting, ...rxjsWebSocket };
const candidate = { ...dropIn, ...dropInFetch, ...dropInTesting, ...dropInWebSocket };

export type Library = typeof reference;

export interface Notes {
  /** Notes its arguments. */
  log: (...values: unknown[]) => void;
  /** Subscribes, and notes each event. */
  watch: (stream: rxjs.Observable<unknown>) => rxjs.Subscription;
  /** Notes what `action` returns, or the name of what it throws. */
  attempt: (action: () => unknown) => void;
}

export type Scenario = (library: Library, notes: Notes) => unknown;

/** Runs a scenario on RxJS and on the drop-in, and expects the same notes of both. */
export async function expectSame(scenario: Scenario): Promise<void> {
  const expected = await notesOf(scenario, reference);
  expect(expected).not.toEqual([]);
  expect(await notesOf(scenario, candidate as unknown as Library)).toEqual(expected);
}

/** The notes of RxJS and of the drop-in, for a scenario in which they are meant to differ. */
export async function notesOfBoth(scenario: Scenario): Promise<string[]> {
  const both = [await notesOf(scenario, reference), await notesOf(scenario, candidate as unknown as Library)];
  return both.map((notes) => notes.flat().join(' '));
}

async function notesOf(scenario: Scenario, library: Library): Promise<unknown[][]> {
  const notes: unknown[][] = [];
  const log = (...values: unknown[]): void => void notes.push(values);
  const nameOf = (error: unknown): unknown => (error instanceof Error ? error.name : error);
  await scenario(library, {
    log,
    watch: (stream) =>
      stream.subscribe({ next: log, error: (error) => log('#', nameOf(error)), complete: () => log('|') }),
    attempt(action) {
      try {
        log(action());
      } catch (error) {
        log('threw', nameOf(error));
      }
    },
  });
  return [...notes];
}
