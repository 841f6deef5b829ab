import { label, NEVER, Subject, switchMap } from 'millrace';
import { serveInspector } from 'millrace/inspector';
import { createServer } from 'vite';
import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest';
import { launchChromium, openPage } from '../browser/chromium';
import { debugThisTest, linesOf } from './debugging.js';

const at = linesOf(new URL('site/main.js', import.meta.url));
const MARKUP = '<img src=x onerror="throw 1">';
const poll = (read) => expect.poll(read, { timeout: 30_000 });
let browser, vite;

beforeAll(async () => {
  const root = `${import.meta.dirname}/site`;
  vite = await createServer({
    root,
    configFile: false,
    logLevel: 'error',
    server: { host: '127.0.0.1', port: 0 },
  });
  [browser] = await Promise.all([launchChromium(), vite.listen()]);
});
afterAll(() => Promise.all([browser?.close(), vite?.close()]));

const openSite = () => openPage(browser, vite.resolvedUrls.local[0]);

it('draws each stage with its line, queue and state, and keeps a label as text', async () => {
  const page = await openSite();
  const [, mapping, queue] = await page.locator('.row > ol').first().locator('li').all();
  const textOf = async (stage) => (await stage.innerText()).split(/\n+/);
  await poll(() => textOf(mapping)).toEqual(['map', at('map'), '0 /s', `paused by ${MARKUP}`]);
  expect(await textOf(queue)).toEqual([
    MARKUP,
    'concatMap',
    at('concatMap'),
    '0 /s',
    '128 of 128 waiting',
    'holds the others back',
  ]);
  expect(await page.locator('img').count()).toBe(0);
  await page.evaluate('unmount()');
  expect(await page.locator('millrace-inspector').count()).toBe(0);
});

it('draws 10,000 subscriptions as one row, flags their growth, and keeps the focus and the folds', async () => {
  const page = await openSite();
  for (const key of ['Tab', 'Tab', 'Enter']) await page.keyboard.press(key);
  const inner = page.getByRole('group', { name: /^inner/ });
  expect(await inner.isVisible()).toBe(true);
  for (let round = 1; round <= 5; round++) {
    await page.evaluate('leak(2000)');
    await page.getByText(`${round * 2},000 subscriptions`).waitFor();
  }
  expect(await page.getByRole('group', { name: /^subscription/ }).count()).toBe(2);
  expect(await page.getByText('keeps growing').count()).toBe(1);
  expect(await inner.isVisible()).toBe(true);
  expect(await page.locator('summary:focus').count()).toBe(1);
});

it('follows the colour scheme', async () => {
  const page = await openSite();
  const colour = async (colorScheme) => {
    await page.emulateMedia({ colorScheme });
    return page
      .locator('.row')
      .first()
      .evaluate((row) => getComputedStyle(row).backgroundColor);
  };
  expect([await colour('light'), await colour('dark')]).toEqual(['rgb(255, 255, 255)', 'rgb(21, 29, 38)']);
});

it('prints the trace of an unhandled error', async () => {
  const page = await browser.newPage();
  onTestFinished(() => page.close());
  await page.goto(vite.resolvedUrls.local[0]);
  const printed = page.waitForEvent('console', (message) => message.text().startsWith('Raised'));
  const [error] = await Promise.all([page.waitForEvent('pageerror'), page.evaluate('fail()')]);
  expect(error.message).toBe('no elements in sequence');
  expect((await printed).text()).toContain(`Raised in first at ${at('first')}:`);
});

it("draws a Node process's pipelines, and says when it has gone", async () => {
  debugThisTest();
  const server = await serveInspector();
  onTestFinished(() => server.close());
  const page = await openPage(browser, server.url);
  await page.getByText('No live subscriptions').waitFor();
  const queries = new Subject();
  queries
    .pipe(
      switchMap(() => NEVER),
      label(MARKUP),
    )
    .subscribe();
  queries.next();
  await poll(() => page.locator('summary').allTextContents()).toEqual([
    `switchMap ${JSON.stringify(MARKUP)}: 1 open inner`,
  ]);
  expect(await page.locator('img').count()).toBe(0);
  await server.close();
  await poll(() => page.getByRole('status').textContent()).toMatch(/does not answer/);
});
