import { describe, expect, test } from 'vitest';
import { TOUR } from '../src/explorer/examples';
import { encodeLink } from '../src/explorer/share-link';
import { PATIENTLY, useSite } from './site.js';

const open = useSite();

const expectText = (locator) => expect.poll(() => locator.textContent(), PATIENTLY);

describe('the backpressure lab', () => {
  const figure = (page, strategy, name) =>
    page.getByRole('region', { name: strategy }).locator(`.figures [data-series=${name}] dd`);

  test('shows what each strategy gives up', async () => {
    const page = await open('#lab');
    await page.getByLabel('Producer').fill('100');
    await expectText(page.getByRole('region', { name: 'error' })).toMatch(/BackpressureError/);
    await expectText(figure(page, 'drop', 'dropped')).not.toBe('0');
    await expectText(figure(page, 'sliding', 'dropped')).not.toBe('0');
    expect(await figure(page, 'buffer', 'dropped').textContent()).toBe('0');
    await page.getByLabel('Source can wait').uncheck();
    await expectText(figure(page, 'buffer', 'dropped')).not.toBe('0');
  });

  test('fills the buffer during a pause, and delivers after it', async () => {
    const page = await open('#lab');
    await page.getByRole('button', { name: 'Pause' }).click();
    await page.getByLabel('Buffer size').fill('7');
    await expectText(figure(page, 'buffer', 'held')).toBe('7');
    expect(await figure(page, 'buffer', 'delivered').textContent()).toBe('0');
    await page.getByRole('button', { name: 'Resume' }).click();
    await expectText(figure(page, 'buffer', 'delivered')).not.toBe('0');
  });
});

describe('the inspector', () => {
  test('marks the slowest stage, and shows only the job', async () => {
    const page = await open('#inspector');
    const marked = () => page.locator('.bottleneck .name b').allTextContents();
    await expect.poll(marked, PATIENTLY).toEqual(['resize']);
    await page.getByRole('slider', { name: 'Resize' }).fill('60');
    await page.getByRole('slider', { name: 'Upload' }).fill('2');
    await expect.poll(marked, PATIENTLY).toEqual(['upload']);
    await expectText(page.locator('.bottleneck')).toMatch(/concatMapjob\.js:\d+/);
    await page.getByRole('button', { name: 'Leak a subscription' }).click();
    await page.getByRole('link', { name: 'Backpressure' }).click();
    await page.getByRole('link', { name: 'Inspector' }).click();
    await expectText(page.locator('.note').first()).toBe('1 live subscription from 1 site');
  });
});

describe('search as you type', () => {
  /** The page's clock stands still, and moves only by `runFor`. */
  async function openSearch() {
    const page = await open('#lab');
    await page.clock.install({ time: 0 });
    await page.clock.pauseAt(3_600_000);
    await page.goto(page.url().replace('#lab', '?paused#demos'));
    const requests = () => page.locator('.requests li').allTextContents();
    const type = async (text, wait) => {
      await page.getByRole('searchbox').fill(text);
      await page.clock.runFor(wait);
    };
    await page.getByRole('searchbox').waitFor();
    await page.clock.runFor(1000);
    return { page, requests, type };
  }

  test('waits for a pause in the typing, and cancels a request that is out of date', async () => {
    const { page, requests, type } = await openSearch();
    await type('z', 100);
    await type('zi', 300);
    await type('zipw', 1000);
    expect(await requests()).toEqual(['?q=zipwanswered', '?q=zicancelled', '?q=mapanswered']);
    expect(await page.locator('.hits a').allTextContents()).toEqual(['zipWith']);
  });

  test('recovers from an error', async () => {
    const { page, type } = await openSearch();
    await page.getByLabel('Server is down').check();
    await type('zip', 1000);
    await expectText(page.getByRole('status')).toMatch(/^503/);
    await page.getByLabel('Server is down').uncheck();
    await type('zipw', 1000);
    await expectText(page.getByRole('status')).toBe('1 operator matches “zipw”');
  });
});

test('heavy work gives one picture in three ways, and only the main thread paints no frame meanwhile', async () => {
  const page = await open('#demos');
  const pictures = new Set();
  const paintedMidway = {};
  for (const name of ['Main thread', 'In slices', 'On threads']) {
    const card = page.getByRole('region', { name });
    await card.locator('canvas').evaluate((canvas) => {
      const isDrawn = (y) => canvas.getContext('2d').getImageData(0, y, 1, 1).data[3] > 0;
      (function watch() {
        if (isDrawn(0) && !isDrawn(canvas.height - 1)) canvas.dataset.midway = 'seen';
        else if (!isDrawn(0)) requestAnimationFrame(watch);
      })();
    });
    await card.getByRole('button').click();
    await expectText(card.locator('dd').first()).toMatch(/\d ms/);
    pictures.add(await card.locator('canvas').evaluate((canvas) => canvas.toDataURL()));
    paintedMidway[name] = (await card.locator('canvas').getAttribute('data-midway')) === 'seen';
  }
  expect(pictures.size).toBe(1);
  expect(paintedMidway).toEqual({ 'Main thread': false, 'In slices': true, 'On threads': true });
}, 120_000);

test('a view that is left stops its work', async () => {
  const page = await open('#demos');
  const wheel = await page.getByAltText('A turning wheel').elementHandle();
  const turns = () =>
    wheel.evaluate(async ({ style }) => {
      const before = style.rotate;
      for (let frame = 0; frame < 5; frame++) await new Promise(requestAnimationFrame);
      return style.rotate !== before;
    });
  expect(await turns()).toBe(true);
  await page.getByRole('link', { name: 'Backpressure', exact: true }).click();
  await page.getByRole('heading', { name: 'Backpressure lab' }).waitFor();
  expect(await turns()).toBe(false);
});

test.each([
  ['the explorer', '#explorer/withBackpressure', '.stages .marble'],
  ['an opened link', `#share/${await encodeLink(TOUR.scenario)}`, '.consent'],
  ['the lab', '#lab', '.lane'],
  ['the inspector', '#inspector', '.row'],
  ['the page of demos', '#demos', '.hits li'],
])('%s fits a narrow phone', async (_, hash, content) => {
  const page = await open(hash);
  await page.setViewportSize({ width: 320, height: 640 });
  await page.locator(content).first().waitFor();
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(320);
});

test('a phone picks examples from a menu', async () => {
  const page = await open();
  await page.setViewportSize({ width: 375, height: 700 });
  await page.getByRole('combobox', { name: 'Example' }).selectOption('zip');
  await expectText(page.locator('h1')).toBe('zip');
});

test('the theme follows the system until one is chosen, and is then remembered', async () => {
  const page = await open('#lab');
  const isDark = () =>
    page.evaluate(() => getComputedStyle(document.body).backgroundColor.match(/\d+/)[0] < 128);
  expect(await isDark()).toBe(false);
  await page.emulateMedia({ colorScheme: 'dark' });
  expect(await isDark()).toBe(true);
  await page.getByLabel('Theme').selectOption('light');
  await page.reload();
  expect(await isDark()).toBe(false);
});
