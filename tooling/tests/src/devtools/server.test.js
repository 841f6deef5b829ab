import { request } from 'node:http';
import { label, Subject } from 'millrace';
import { serveInspector } from 'millrace/inspector';
import { beforeEach, expect, it, onTestFinished } from 'vitest';
import { debugThisTest } from './debugging.js';

let server, url;

beforeEach(async () => {
  debugThisTest();
  new Subject().pipe(label('orders')).subscribe();
  server = await serveInspector();
  url = new URL(server.url);
  onTestFinished(() => server.close());
});

/** Always goes to the server of this test, whatever the `Host` header says. */
const ask = (path, options) =>
  new Promise((resolve, reject) => {
    request({ host: url.hostname, port: url.port, path, agent: false, ...options }, async (response) => {
      resolve({ status: response.statusCode, body: (await response.toArray()).join('') });
    })
      .on('error', reject)
      .end();
  });

it('serves the page and the drawing on loopback', async () => {
  expect(server.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/\?token=[\da-f]{32}$/);
  expect(await ask(`/${url.search}`)).toEqual({ status: 200, body: expect.stringContaining('<main>') });
  expect(await ask(`/drawing${url.search}`)).toEqual({
    status: 200,
    body: expect.stringContaining('orders'),
  });
  expect((await ask(`/other${url.search}`)).status).toBe(404);
});

it.each(['/', '/drawing'])('refuses %s without the token, or with a foreign Host', async (path) => {
  const refusal = { status: 403, body: expect.not.stringContaining('orders') };
  for (const query of ['', '?token=', `?token=${'0'.repeat(32)}`, `${url.search}0`, '?token=%C3%A9%'])
    expect(await ask(path + query)).toEqual(refusal);
  for (const host of ['foreign.test', `foreign.test:${url.port}`, '127.0.0.1'])
    expect(await ask(path + url.search, { headers: { host } })).toEqual(refusal);
});

it('is read-only', async () => {
  expect((await ask(`/drawing${url.search}`, { method: 'POST' })).status).toBe(405);
});

it('takes a port, fails if that is in use, and has a new token each time', async () => {
  await expect(serveInspector({ port: url.port })).rejects.toThrow('EADDRINUSE');
  await server.close();
  server = await serveInspector({ port: url.port });
  expect(new URL(server.url).port).toBe(url.port);
  expect((await ask(`/${url.search}`)).status).toBe(403);
});

it.each([-1, 1.5, 70_000, 'http'])('refuses the port %j', (port) => {
  expect(() => serveInspector({ port })).toThrow('serveInspector: port must be');
});
