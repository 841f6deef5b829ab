// What docs/threads.md says of Content-Security-Policies.
import { afterAll, beforeAll, expect, test } from 'vitest';
import { launchChromium } from '../browser/chromium';
import { openBundledPage } from '../io/bundled-page';

let browser;
beforeAll(async () => {
  browser = await launchChromium();
});
afterAll(() => browser?.close());

const TRUSTED = "require-trusted-types-for 'script'";

async function squareUnder(policy, prepare = () => {}) {
  const page = await openBundledPage(browser, 'firstValueFrom, of, parallelMap, task', {
    'content-security-policy': policy,
  });
  await page.evaluate(prepare);
  return page.evaluate(() => {
    const { firstValueFrom, of, parallelMap, task } = globalThis;
    return firstValueFrom(of(3).pipe(parallelMap(task('/square.js')))).catch(String);
  });
}

test.each([
  "script-src 'self'; worker-src blob:",
  "script-src 'nonce-abc' 'strict-dynamic'",
  "script-src 'nonce-abc' 'self'; worker-src blob:",
  "script-src 'nonce-abc' 127.0.0.1:*/square.js; worker-src blob:",
  TRUSTED,
  `${TRUSTED}; trusted-types millrace`,
  `script-src 'nonce-abc' 'strict-dynamic'; ${TRUSTED}; trusted-types millrace`,
])('a task runs under %s', async (policy) => {
  expect(await squareUnder(policy)).toBe(9);
});

test("a task runs under a page's default policy", async () => {
  const prepare = () =>
    void globalThis.trustedTypes.createPolicy('default', { createScriptURL: (url) => url });
  expect(await squareUnder(`${TRUSTED}; trusted-types default`, prepare)).toBe(9);
});

test.each([
  ["script-src 'nonce-abc'", /must allow "worker-src blob:"/],
  ["script-src 'nonce-abc'; worker-src blob:", /cannot load the module .* "script-src"/],
  [`${TRUSTED}; trusted-types other`, /list "millrace"/],
])('under %s, the error says what to allow', async (policy, message) => {
  expect(await squareUnder(policy)).toMatch(message);
});
