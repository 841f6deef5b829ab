import { buildSync } from 'esbuild';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { launchChromium, openPage } from '../browser/chromium';
import { serve } from '../io/loopback';

let browser;
beforeAll(async () => {
  browser = await launchChromium();
});
afterAll(() => browser?.close());

const [reference, candidate] = ['rxjs', '@millrace/rxjs'].map(
  (name) =>
    buildSync({
      stdin: { contents: `export * from '${name}/ajax';`, resolveDir: import.meta.dirname },
      tsconfigRaw: {},
      bundle: true,
      globalName: 'library',
      write: false,
    }).outputFiles[0].text,
);

async function handle(request, response) {
  const { pathname } = new URL(request.url, 'http://127.0.0.1');
  const body = Buffer.concat(await request.toArray()).toString();
  response.sendDate = false;
  const send = (status, type, text) => response.writeHead(status, { 'content-type': type }).end(text);
  if (pathname === '/') send(200, 'text/html', '');
  else if (pathname === '/xml') send(200, 'text/xml', '<a>text</a>');
  else if (pathname === '/text') send(200, 'text/plain', 'not JSON');
  else if (pathname === '/drop') request.socket.destroy();
  else if (pathname.startsWith('/status/'))
    send(Number(pathname.slice(8)), 'application/json', '{"why":"asked"}');
  else if (pathname !== '/hang') {
    const echo = JSON.stringify({ method: request.method, url: request.url, headers: request.headers, body });
    send(200, 'application/json', echo.replace(/WebKitFormBoundary\w+/g, 'boundary'));
  }
}

/** Runs in the page. It gives all that a subscriber, a `progressSubscriber` and the request can show. */
async function observe(code) {
  const { ajax, AjaxError, AjaxTimeoutError, AjaxResponse } = globalThis.library;
  const events = [];
  const plain = (value) => {
    if (value instanceof Event) return `event ${value.type}`;
    if (value instanceof Document) return value.documentElement.outerHTML;
    if (value instanceof XMLHttpRequest) return [value.timeout, value.withCredentials, value.responseType];
    if (value instanceof ArrayBuffer || value instanceof Blob)
      return `${value} ${value.byteLength ?? value.size}`;
    if (Object(value) !== value) return value;
    const kinds = [AjaxResponse, AjaxError, AjaxTimeoutError, TypeError].map((kind) => value instanceof kind);
    const fields = Object.entries(value).filter(([key]) => key !== 'stack');
    return {
      kinds,
      message: value.message,
      ...Object.fromEntries(fields.map(([key, field]) => [key, plain(field)])),
    };
  };
  const note = (kind) => (value) => void events.push([kind, plain(value)]);
  const progress = { next: note('progress'), error: note('progress error'), complete: note('progress end') };
  let xhr;
  const createXHR = () => (xhr = new XMLHttpRequest());
  const later = (action) => setTimeout(() => action(xhr, subscription), 20);
  document.cookie = 'token=a%20b';
  const { promise, resolve } = Promise.withResolvers();
  const request = new Function('ajax', 'progress', 'createXHR', 'later', `return ${code};`);
  const subscription = request(ajax, progress, createXHR, later).subscribe({
    next: note('next'),
    error: note('error'),
    complete: note('complete'),
  });
  subscription.add(resolve);
  await promise;
  return { events, readyState: xhr?.readyState };
}

test.each([
  `ajax('/echo')`,
  `ajax.get('/echo', { 'X-Mixed-Case': 'yes' })`,
  `ajax.getJSON('/echo')`,
  `ajax.delete('/echo')`,
  `ajax.post('/echo', { a: [1] })`,
  `ajax.post('/echo', { a: 1 }, { 'Content-Type': 'application/x-www-form-urlencoded' })`,
  `ajax.put('/echo', 'text')`,
  `ajax.patch('/echo', new URLSearchParams('a=1'))`,
  `ajax.post('/echo', new Blob(['blob']))`,
  `ajax.post('/echo', new File(['file'], 'name'))`,
  `ajax.post('/echo', new FormData())`,
  `ajax.post('/echo', new Uint8Array([97, 98, 99]).subarray(1))`,
  `ajax.post('/echo', 0)`,
  `ajax.post('/echo', 5)`,
  `ajax({})`,
  `ajax({ url: '/echo', queryParams: { a: 1, b: ['x y', 'z'] } })`,
  `ajax({ url: '/echo?a=0&c=3', queryParams: [['a', 1], ['a', 2]] })`,
  `ajax({ url: '/echo?a?b', queryParams: 'c=1' })`,
  `ajax({ url: '/echo', crossDomain: true, xsrfCookieName: 'token', xsrfHeaderName: 'X-Token' })`,
  `ajax({ url: '/echo', withCredentials: true, xsrfCookieName: 'token', xsrfHeaderName: 'X-Token' })`,
  `ajax({ url: '/echo', xsrfCookieName: 'oken', xsrfHeaderName: 'X-Token' })`,
  `ajax({ url: '/echo', user: 'name', password: 'word', extra: 'kept' })`,
  `ajax({ url: '/text', async: false })`,
  ...['', 'text', 'json', 'blob', 'arraybuffer'].map(
    (type) => `ajax({ url: '/text', responseType: '${type}' })`,
  ),
  `ajax({ url: '/xml', responseType: 'document' })`,
  ...[204, 304, 400, 503].map((status) => `ajax({ url: '/status/${status}', progressSubscriber: progress })`),
  `ajax({ url: '/drop', progressSubscriber: progress })`,
  `ajax({ url: '/hang', timeout: 20, progressSubscriber: progress })`,
  `later((xhr) => xhr.abort()), ajax({ url: '/hang', createXHR, progressSubscriber: progress })`,
  `later((_, subscription) => subscription.unsubscribe()), ajax({ url: '/hang', createXHR, progressSubscriber: progress })`,
  `ajax({ url: '/text', method: 'POST', body: 'up', progressSubscriber: progress })`,
  `ajax({ url: '/text', method: 'POST', body: 'up', includeUploadProgress: true, includeDownloadProgress: true })`,
])('as in RxJS, in Chromium: %s', async (code) => {
  const page = await openPage(browser, (await serve(handle)).url);
  const results = [];
  for (const content of [reference, candidate]) {
    await page.addScriptTag({ content });
    results.push(await page.evaluate(observe, code));
  }
  expect(results[0].events.length > 0 || results[0].readyState !== undefined).toBe(true);
  expect(results[1]).toEqual(results[0]);
});
