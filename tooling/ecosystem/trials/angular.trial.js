import { readdirSync, readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { launchChromium, openPage } from '../../tests/src/browser/chromium';
import { compareWithRxjs, transcript } from '../harness/compare.js';
import { npm } from '../harness/projects.js';
import { serveSite } from '../harness/site.js';

const PATIENTLY = { timeout: 30_000 };
let browser;

beforeAll(async () => {
  browser = await launchChromium();
});

afterAll(() => browser?.close());

compareWithRxjs('angular', npm, {
  'ng build': {
    run(project) {
      rmSync(path.join(project, 'dist'), { recursive: true, force: true });
      return ng(project, ['build']);
    },
    shows: ['Application bundle generation complete', 'exit code 0'],
  },

  'the router': {
    run: visit('/', async ({ click, logged, sees }) => {
      await click('link', 'Shop');
      await logged('NavigationEnd /sign-in');
      await click('link', 'Stuck');
      await logged('GuardsCheckStart /stuck');
      await click('link', 'Broken');
      await logged('ERROR no stock');
      await click('button', 'Sign in');
      await click('link', 'Shop');
      await sees('apple apricot');
      await click('link', 'Next shelf');
      await sees('banana blueberry');
      await click('link', 'Leave');
      await logged('NavigationCancel /');
    }),
    shows: [
      'RouteConfigLoadEnd',
      'NavigationCancel /shop/ap',
      'guard released',
      'NavigationError /broken',
      'NavigationEnd /shop/ap',
      'NavigationEnd /shop/b',
    ],
  },

  HTTP: {
    run: visit('/search', async ({ fill, logged, sees }) => {
      await fill('Search', 'unanswered');
      await logged('asked for unanswered');
      await fill('Search', 'ch');
      await sees('cherry');
      await fill('Search', 'broken');
      await sees('failed with 500');
      await fill('Search', 'a');
      await sees('apple apricot avocado');
    }),
    shows: ['unsubscribed from unanswered', 'retry 1 of', 'retry 2 of', 'the page shows cherry'],
  },

  forms: {
    run: visit('/forms', async ({ click, fill, logged, sees }) => {
      await fill('Name', 'apple');
      await logged('PENDING to INVALID');
      await fill('Name', 'unanswered');
      await sees('PENDING');
      await fill('Name', 'fig');
      await sees('VALID');
      await click('button', 'Add');
      await logged('submitted fig');
    }),
    shows: ['INVALID to PENDING', 'unsubscribed from unanswered', 'PENDING to VALID'],
  },

  signals: {
    run: visit('/signals', async ({ click, sees }) => {
      await sees('0: apple apricot avocado');
      await click('button', 'More');
      await sees('1: banana blueberry');
      await click('button', 'More');
      await sees('2: cherry');
    }),
    shows: ['asked for b', 'counter destroyed', 'the page shows 2: cherry'],
  },

  Material: {
    run: visit('/material', async ({ page, click, fill, logged, note }) => {
      await logged('top row 0');
      await click('combobox', 'Size');
      await logged('select open true');
      await click('option', 'Large');
      await logged('select open false');

      await fill('Fruit', 'ap');
      await page.getByRole('option', { name: 'apricot' }).waitFor();
      for (const key of ['ArrowDown', 'ArrowDown', 'Enter']) await page.keyboard.press(key);
      await logged('fruit apricot');

      await click('button', 'Actions');
      await page.getByRole('menuitem', { name: 'Export' }).hover();
      await click('menuitem', 'CSV');
      await logged('menu closed');

      await click('button', 'Delete');
      await logged('dialog opened');
      await click('button', 'Confirm');
      await logged('dialog answered yes');

      await page.locator('cdk-virtual-scroll-viewport').evaluate((list) => list.scrollTo(0, 100_000));
      await logged('top row 5000');
      await page.getByRole('row', { name: '5000' }).waitFor();
      note(`rows ${await page.getByRole('row').allTextContents()}.`);
    }),
    shows: ['size L', 'menu CSV', 'rows 499', '5000,5001'],
  },

  NgRx: {
    run: visit('/store', async ({ click, sees }) => {
      await click('button', 'Load');
      await sees('0 of banana,blueberry,cherry');
      await click('button', 'Restock');
      await sees('1000 of banana,blueberry,cherry');
    }),
    shows: ['ERROR effect crashed', '{"status":500,"type":"failed"}', '1000 actions saw their own state'],
  },

  'ng test, with fakeAsync': {
    run: (project) => ng(project, ['test', '--no-watch']),
    shows: [
      'passed: debounces',
      'passed: drives timers',
      'passed: ages',
      'passed: drives microtasks',
      'exit code 0',
    ],
  },

  'ng generate': {
    async run(project) {
      const folder = path.join(project, 'src/app/receipt');
      onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
      const created = await ng(project, ['generate', 'component', 'receipt']);
      const files = readdirSync(folder).map((name) => readFileSync(path.join(folder, name), 'utf8'));
      const refused = await ng(project, ['generate', 'component', 'receipt', '--inline-style']);
      return [created, ...files, refused].join('');
    },
    shows: [
      'CREATE src/app/receipt/receipt.ts',
      'exit code 0',
      'export class Receipt',
      'merge conflict',
      'exit code 1',
    ],
  },
});

/** What Angular's CLI prints, without sizes and times. Warnings stay, such as that of a CommonJS import. */
async function ng(project, args) {
  const env = { NG_CLI_ANALYTICS: 'false', CHROMIUM_BIN: process.env.CHROMIUM_PATH };
  const report = await transcript(project, ['ng', ...args], env);
  return report.replace(/^.*\|.*\n| \[[\d.]+ seconds\].*/gm, '');
}

/** A program that opens a page of the built application and acts on it. Its output is the page's console. */
function visit(route, act) {
  return async (project) => {
    const origin = await serveSite(path.join(project, 'dist/app/browser'));
    const page = await openPage(browser, 'about:blank');
    const lines = [];
    const note = (line) => lines.push(line);
    // Chromium reports failed requests too, but not in step with the page's own messages.
    page.on('console', (message) => message.args().length > 0 && note(message.text()));
    await page.goto(origin + route);
    await act({
      page,
      note,
      click: (role, name) => page.getByRole(role, { name }).click(),
      fill: (label, text) => page.getByLabel(label, { exact: true }).fill(text),
      logged: (line) => expect.poll(() => lines, PATIENTLY).toContain(line),
      async sees(text) {
        await expect.poll(() => page.locator('output').textContent(), PATIENTLY).toBe(text);
        note(`the page shows ${text}`);
      },
    });
    return lines.join('\n');
  };
}
