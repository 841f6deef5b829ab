import { deflate, inflate } from './deflate';
import { CLOCKS, DURATION, ENDINGS, INPUT_NAMES, MOST_MARBLES } from './scenario';
import type { Input, Marble, Scenario } from './scenario';

const VERSION = '1';
/** A short link can inflate to a thousand times its length. */
const MOST_BYTES = 200_000;

/** A reader for every version that was ever written. None is removed, so old links keep opening. */
const readers = new Map([['1', readVersion1]]);

/** A link that cannot be written or opened. Its message is for the user. */
export class LinkError extends Error {}

/** The part of a link after `#share/`: the version, a slash and the payload. */
export async function encodeLink({ code, inputs, clock }: Scenario): Promise<string> {
  const json = new Blob([JSON.stringify({ code, inputs, clock })]);
  if (json.size > MOST_BYTES) throw new LinkError('This is too much code for a link.');
  return `${VERSION}/${await deflate(json)}`;
}

export async function decodeLink(link: string): Promise<Scenario> {
  const [, version, payload] = /^(\d{1,6})\/(.*)$/.exec(link) ?? [];
  const read = readers.get(version);
  if (version && !read) {
    throw new LinkError(
      `This link is in format version ${version}, and this playground reads up to version ${VERSION}. Open it in a newer playground.`,
    );
  }
  const scenario = await read?.(payload).catch(() => undefined);
  if (!scenario) {
    throw new LinkError('This link is damaged: part of it is missing or has changed. Ask for a new copy.');
  }
  return scenario;
}

async function readVersion1(payload: string): Promise<Scenario | undefined> {
  const { code, inputs, clock } = JSON.parse(await inflate(payload, MOST_BYTES)) as Scenario;
  const valid =
    typeof code === 'string' && CLOCKS.includes(clock) && isList(inputs, INPUT_NAMES.length, isInput);
  return valid ? { code, inputs, clock } : undefined;
}

function isInput({ marbles, ending, endTime }: Input): boolean {
  return isList(marbles, MOST_MARBLES, isMarble) && ENDINGS.includes(ending) && isTime(endTime);
}

function isMarble({ time, value }: Marble): boolean {
  return isTime(time) && (typeof value === 'string' || Number.isFinite(value));
}

function isTime(time: number): boolean {
  return Number.isFinite(time) && time >= 0 && time <= DURATION;
}

function isList<T>(list: readonly T[], longest: number, isItem: (item: T) => boolean): boolean {
  return Array.isArray(list) && list.length <= longest && list.every(isItem);
}
