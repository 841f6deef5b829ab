import { deflateSync, inflateSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { examples, TOUR } from './examples';
import { decodeLink, encodeLink } from './share-link';

const linkTo = (data) => `1/${deflateSync(JSON.stringify(data)).toString('base64url')}`;
const withInput = (change) => ({ ...TOUR.scenario, inputs: [{ ...TOUR.scenario.inputs[0], ...change }] });

// Links like this one are out in the world. Never change this test: add one for a new version.
test('a version 1 link opens', async () => {
  expect(
    await decodeLink(
      '1/eJxNyksKwjAARdGtlIeDBIJEcCARXUVnIjRNgwTzIzalEDJxPa7KlUgrgrPL4RaoMGgIyG00URMnIyEzbU7nptuUub6fr47SIxiMj3l8QFwKnEy91d8ejdMQO84ZJmnz0pX9eP_H6FGvDNoPxt8goFMKCSu063zgfBmUDeoOgcmkMUuL-gHJLDRF',
    ),
  ).toEqual({
    code: 'a.pipe(map((x) => `${x}€`));',
    inputs: [
      {
        marbles: [
          { time: 100, value: 1 },
          { time: 400, value: 'b' },
        ],
        ending: 'error',
        endTime: 800,
      },
    ],
    clock: 'virtual',
  });
});

test('every example comes back from its link', async () => {
  for (const { scenario } of examples) expect(await decodeLink(await encodeLink(scenario))).toEqual(scenario);
});

test('a link is zlib of JSON, in characters that a URL leaves alone', async () => {
  const link = await encodeLink(TOUR.scenario);
  expect(link).toMatch(/^1\/[\w-]+$/);
  expect(JSON.parse(String(inflateSync(Buffer.from(link.slice(2), 'base64url'))))).toEqual(TOUR.scenario);
});

test('a link from a later version says so', async () => {
  await expect(decodeLink('2/abc')).rejects.toThrow(/version 2.*up to version 1/);
});

test('a link that is cut short anywhere is damaged', async () => {
  const link = await encodeLink(TOUR.scenario);
  for (let length = 0; length < link.length; length++) {
    await expect(decodeLink(link.slice(0, length))).rejects.toThrow(/damaged/);
  }
});

test('a changed character never gives another scenario', async () => {
  const link = await encodeLink(TOUR.scenario);
  for (let at = 2; at < link.length; at++) {
    const changed = link.slice(0, at) + (link[at] === 'A' ? 'B' : 'A') + link.slice(at + 1);
    // Some bits are padding, and change nothing.
    await decodeLink(changed).then(
      (scenario) => expect(scenario).toEqual(TOUR.scenario),
      (error) => expect(error.message).toMatch(/damaged/),
    );
  }
});

test.each([
  ['null', null],
  ['no code', { ...TOUR.scenario, code: 1 }],
  ['an unknown clock', { ...TOUR.scenario, clock: 'sundial' }],
  ['too many inputs', { ...TOUR.scenario, inputs: Array(5).fill(TOUR.scenario.inputs[0]) }],
  ['an input that is null', { ...TOUR.scenario, inputs: [null] }],
  ['an unknown ending', withInput({ ending: 'fade' })],
  ['a time off the axis', withInput({ endTime: 1001 })],
  ['a time as text', withInput({ marbles: [{ time: '5', value: 1 }] })],
  ['an object as a value', withInput({ marbles: [{ time: 5, value: {} }] })],
  ['megabytes of code', { ...TOUR.scenario, code: ' '.repeat(5_000_000) }],
])('a link that holds %s is damaged', async (_, data) => {
  await expect(decodeLink(linkTo(data))).rejects.toThrow(/damaged/);
});

test('no link is written that could not be opened', async () => {
  await expect(encodeLink({ ...TOUR.scenario, code: ' '.repeat(200_000) })).rejects.toThrow(/too much code/);
});
