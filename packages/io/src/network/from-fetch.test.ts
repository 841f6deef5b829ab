import { getEventListeners } from 'node:events';
import { setImmediate as turn } from 'node:timers/promises';
import { firstValueFrom, lastValueFrom, NEVER } from '@millrace/core';
import { beforeEach, expect, it, vi } from 'vitest';
import { fromFetch } from './from-fetch';

let requests;

beforeEach(() => {
  requests = [];
  vi.stubGlobal('fetch', (input, init) => {
    requests.push({ input, ...init });
    return init.signal.aborted ? Promise.reject(init.signal.reason) : Promise.resolve(new Response('[1]'));
  });
});

it('makes a request for each subscriber, and none before', async () => {
  const source = fromFetch('/a', { method: 'POST', selector: (response) => response.json() });
  expect(requests).toEqual([]);
  expect([await lastValueFrom(source), await lastValueFrom(source)]).toEqual([[1], [1]]);
  const request = { input: '/a', method: 'POST', signal: expect.objectContaining({ aborted: false }) };
  expect(requests).toEqual([request, request]);
});

it('aborts a request that is left before its response', () => {
  fromFetch('/a').subscribe().unsubscribe();
  expect(requests[0].signal.aborted).toBe(true);
});

it('leaves the body readable for a subscriber that takes the response and goes', async () => {
  await firstValueFrom(fromFetch('/a'));
  expect(requests[0].signal.aborted).toBe(false);
});

it('aborts until the selected stream has completed', async () => {
  const subscription = fromFetch('/a', { selector: () => NEVER }).subscribe();
  await turn();
  subscription.unsubscribe();
  expect(requests[0].signal.aborted).toBe(true);
});

it('passes on what the selector throws, and leaves the body for the handler', async () => {
  const selector = (response) => {
    throw response;
  };
  await expect(lastValueFrom(fromFetch('/a', { selector }))).rejects.toBeInstanceOf(Response);
  expect(requests[0].signal.aborted).toBe(false);
});

it("follows the caller's signal, and leaves no listener on it", async () => {
  const controller = new AbortController();
  const source = fromFetch('/a', { signal: controller.signal });
  await lastValueFrom(source);
  expect(getEventListeners(controller.signal, 'abort')).toEqual([]);
  source.subscribe();
  controller.abort();
  expect(requests.map(({ signal }) => signal.aborted)).toEqual([false, true]);
  await expect(lastValueFrom(source)).rejects.toMatchObject({ name: 'AbortError' });
});

it('refuses wrong arguments', () => {
  expect(() => fromFetch()).toThrow(/^fromFetch: input/);
  expect(() => fromFetch('/a', { selector: 'json' })).toThrow(/^fromFetch: selector/);
});

it('rejects a controller in the place of its signal', () => {
  expect(() => fromFetch('data:,', { signal: new AbortController() })).toThrow(
    'fromFetch: signal must be an AbortSignal',
  );
});
