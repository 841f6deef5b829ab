import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { examples } from '../src/explorer/examples';
import { encodeLink } from '../src/explorer/share-link';
import { PATIENTLY, useSite } from './site.js';

const open = useSite();

const code = (page) => page.getByRole('textbox', { name: 'Code' });
const marble = (page, name) => page.getByRole('slider', { name });
const button = (page, name) => page.getByRole('button', { name });
const expectText = (locator) => expect.poll(() => locator.textContent(), PATIENTLY);
/** The last row, as `A@100 complete@900`. */
const expectOutput = (page) =>
  expect.poll(async () => {
    const marks = page.locator('.stages .row:last-child [role=listitem]');
    const titles = await marks.evaluateAll((all) => all.map((mark) => mark.title));
    return titles.map((title) => title.replace(/ at (\d+) ms$/, '@$1')).join(' ');
  }, PATIENTLY);

describe('the diagram', () => {
  test('has a row for every stage', async () => {
    const page = await open();
    await expect
      .poll(() => page.locator('.stages code').allTextContents(), PATIENTLY)
      .toEqual(['debounceTime(100)', 'switchMap(search)', 'bufferCount(2)']);
  });

  test('follows a marble that is dragged, until it is let go', async () => {
    const page = await open('#explorer/take');
    const track = await page.locator('.input .track').boundingBox();
    await marble(page, 'Marble A of a').hover();
    await page.mouse.down();
    await page.mouse.move(track.x + 0.5 * track.width, track.y + 100, { steps: 4 });
    await page.mouse.up();
    await marble(page, 'Marble A of a').hover({ position: { x: 4, y: 14 } });
    await expectOutput(page).toBe('B@250 C@400 A@500 complete@500');
  });

  test('follows the values, endings and number of the inputs', async () => {
    const page = await open('#explorer/map');
    await page.getByLabel('Values of a').fill('7, 8');
    await page.getByLabel('Ending of a').selectOption('error');
    await expectOutput(page).toBe('70@100 80@250 Error: input failed@900');
    await button(page, 'Add input').click();
    await code(page).fill('b');
    await expectOutput(page).toBe('x@100 y@200 z@300 complete@900');
    await button(page, 'Remove input').click();
    await expectText(page.locator('.problem')).toMatch(/b is not defined/);
  });

  test('draws values as text, on the page and in the saved SVG', async () => {
    const page = await open('#explorer/take');
    await page.getByLabel('Values of a').fill('<img src=x>');
    await code(page).fill('a.pipe(map((text) => `<b>${text}</b>`))');
    await expectOutput(page).toBe('<b><img src=x></b>@100 complete@900');
    expect(await page.locator('main :is(img, b)').count()).toBe(0);
    const [download] = await Promise.all([page.waitForEvent('download'), button(page, 'Save SVG').click()]);
    const picture = readFileSync(await download.path(), 'utf8');
    expect(picture).toContain('img src=x');
    expect(picture).not.toContain('<img');
  });

  test('keeps its edits through a visit to another view', async () => {
    const page = await open('#explorer/take');
    await code(page).fill('of(42)');
    await page.getByRole('link', { name: 'Demos' }).click();
    await page.getByRole('heading', { name: 'Search as you type' }).waitFor();
    await page.goBack();
    await expectOutput(page).toBe('42@0 complete@0');
  });

  test('can be drawn for every example, with the threads and I/O of a browser', async () => {
    const page = await open('#explorer/take');
    await expectOutput(page).toMatch(/complete/);
    for (const { name, scenario } of examples) {
      await page.locator('.stages').evaluate((stages, hash) => {
        stages.replaceChildren();
        location.hash = hash;
      }, `#explorer/${name}`);
      await page.locator('.stages .row, .problem:not(:empty)').first().waitFor();
      expect(await page.locator('.problem').textContent(), name).toBe('');
      if (scenario.clock === 'real') expect(await page.locator('.stages .error').count(), name).toBe(0);
    }
  }, 180_000);
});

test.each([
  ['a syntax error', 'a.pipe(', /SyntaxError/],
  ['a throw', "throw new Error('no luck')", /no luck/],
  ['an endless source', 'range(0, Infinity)', /endless source/],
  ['an endless loop', 'while (true);', /endless loop/],
  ['an endless loop in an operator', 'a.pipe(map(() => { for (;;); }))', /endless loop/],
])('%s shows a message, and the next edit runs', async (_, text, message) => {
  const page = await open();
  await code(page).fill(text);
  await expectText(page.locator('.problem')).toMatch(message);
  await code(page).fill('of(1)');
  await expectOutput(page).toBe('1@0 complete@0');
  await expectText(page.locator('.problem')).toBe('');
});

describe('a link', () => {
  test('carries the code and the inputs to another page', async () => {
    const page = await open('#explorer/take');
    await code(page).fill('a.pipe(take(1))');
    await marble(page, 'Marble A of a').press('ArrowRight');
    await button(page, 'Share').click();
    await page.waitForURL(/#share\/1\//);
    const other = await open(new URL(page.url()).hash);
    await button(other, 'Run this code').click();
    await expectOutput(other).toBe('A@110 complete@110');
  });

  test('runs only after a click, whatever else is done first', async () => {
    const counting = 'globalThis.runs = (globalThis.runs ?? 0) + 1; of(runs)';
    const link = await encodeLink({ ...examples[0].scenario, code: counting });
    const page = await open(`#share/${link}`);
    await button(page, 'Run this code').waitFor();
    await marble(page, 'Marble A of a').press('ArrowRight');
    await code(page).press('End');
    await code(page).press(';');
    await page.getByRole('link', { name: 'Backpressure', exact: true }).click();
    await page.getByRole('link', { name: 'Explorer' }).click();
    await button(page, 'Run this code').waitFor();
    expect(await page.locator('.stages .row').count()).toBe(0);
    await button(page, 'Run this code').click();
    await expectOutput(page).toBe('1@0 complete@0');
  });

  test('that was left without running cannot come back by Undo', async () => {
    const page = await open(`#share/${await encodeLink({ code: 'of(666)', inputs: [], clock: 'virtual' })}`);
    await button(page, 'Run this code').waitFor();
    await page.getByRole('link', { name: 'take', exact: true }).click();
    await expectText(code(page)).toBe('a.pipe(take(3));');
    await code(page).press('ControlOrMeta+z');
    expect(await code(page).textContent()).toBe('a.pipe(take(3));');
  });

  test.each([
    ['#share/1/eJwLycgsVgCi', /damaged/],
    ['#share/', /damaged/],
    ['#share/9/abc', /version 9/],
    ['#explorer/nonesuch', /no example named “nonesuch”/],
  ])('such as %s gets a message, and a working explorer', async (hash, message) => {
    const page = await open(hash);
    await expectText(page.getByRole('alert')).toMatch(message);
    await expectOutput(page).toMatch(/complete/);
  });
});

test('the keyboard alone finds an example, crosses the editor and moves a marble', async () => {
  const page = await open();
  const { keyboard } = page;
  const tabTo = async (locator) => {
    for (let presses = 0; presses < 8; presses++) {
      await keyboard.press('Tab');
      if (await locator.evaluate((element) => element === document.activeElement)) return;
    }
    expect.unreachable(`Tab does not reach ${locator}`);
  };
  await tabTo(page.getByRole('searchbox'));
  await keyboard.type('take');
  for (const key of ['ArrowDown', 'ArrowDown', 'Enter']) await keyboard.press(key);
  await expectText(page.locator('h1')).toBe('takeFor');
  await tabTo(marble(page, 'Marble A of a'));
  for (const key of ['Home', 'PageUp', 'PageUp', 'ArrowLeft']) await keyboard.press(key);
  await expectOutput(page).toBe('A@190 B@250 C@400 complete@480');
});
