import { argumentError } from '@millrace/core/kit';
import { message, type SubscriptionLog, type TestMessage } from './messages';

/** The two ways to read marbles. In run mode spaces take no time, and durations such as `10ms` are allowed. */
export interface Dialect {
  readonly runMode: boolean;
  /** The milliseconds that one character stands for. */
  readonly frameTime: number;
}

/** A character other than those that only pass time or group. */
interface Mark {
  readonly character: string;
  readonly index: number;
  readonly frame: number;
}

const MILLISECONDS: Record<string, number> = { ms: 1, s: 1000, m: 60_000 };

export function parseEvents<T>(
  marbles: string,
  dialect: Dialect,
  valueOf: (character: string) => T,
  error?: unknown,
): TestMessage<T>[] {
  forbid(marbles, /!/, 'only a subscription marble can have the unsubscription marker "!"');
  // RxJS finds frame zero by counting the characters before "^", whatever time they stand for.
  const lead = Math.max(0, (dialect.runMode ? marbles.replace(/^ +/, '') : marbles).indexOf('^'));
  return scan(marbles, dialect, 0 - lead * dialect.frameTime).flatMap(({ character, frame }) => {
    if (character === '^') return [];
    if (character === '|') return message<T>(frame, 'C');
    if (character === '#') return message<T>(frame, 'E', undefined, error || 'error');
    return message(frame, 'N', valueOf(character));
  });
}

export function parseSubscription(marbles: string | null | undefined, dialect: Dialect): SubscriptionLog {
  const log = { subscribedFrame: Infinity, unsubscribedFrame: Infinity };
  if (marbles == null) return log;
  checkMarbles(marbles);
  for (const { character, index, frame } of scan(marbles, dialect, 0)) {
    if (character !== '^' && character !== '!') {
      throw malformed(marbles, index, `a subscription marble can have only "^" and "!", not "${character}"`);
    }
    const key = character === '^' ? 'subscribedFrame' : 'unsubscribedFrame';
    if (log[key] < Infinity)
      throw malformed(marbles, index, `a subscription marble can have only one "${character}"`);
    if (frame > log.unsubscribedFrame) throw malformed(marbles, index, '"^" must come before "!"');
    log[key] = frame;
  }
  return log;
}

/** As in RxJS, this counts the characters before "|". */
export function parseTime(marbles: string, { runMode, frameTime }: Dialect): number {
  checkMarbles(marbles);
  const length = (runMode ? marbles.trim() : marbles).indexOf('|');
  if (length < 0)
    throw malformed(marbles, marbles.length, 'a time marble must have the completion marker "|"');
  return length * frameTime;
}

/** Throws, pointing at the first match of `pattern`, if there is one. */
export function forbid(marbles: string, pattern: RegExp, problem: string): void {
  checkMarbles(marbles);
  const index = marbles.search(pattern);
  if (index >= 0) throw malformed(marbles, index, problem);
}

function scan(marbles: string, { runMode, frameTime }: Dialect, frame: number): Mark[] {
  const tokens = runMode ? /(?<=^| )(\d+(?:\.\d+)?)(ms|s|m) |[^ ]/gu : /./gsu;
  const marks: Mark[] = [];
  let group: Mark | undefined;
  for (const { 0: character, 1: amount, 2: unit, index } of marbles.matchAll(tokens)) {
    if (unit) {
      frame += Number(amount) * MILLISECONDS[unit];
      continue;
    }
    if (character === '(') {
      if (group && !import.meta.dropIn) throw malformed(marbles, index, 'groups cannot be nested');
      group = { character, index, frame };
    } else if (character === ')') {
      if (!group && !import.meta.dropIn) throw malformed(marbles, index, 'this ")" closes no group');
      group = undefined;
    } else if (character !== '-' && character !== ' ') {
      // RxJS does not group before frame zero.
      marks.push({ character, index, frame: group && group.frame >= 0 ? group.frame : frame });
    }
    if (character !== '!') frame += frameTime;
  }
  if (group && !import.meta.dropIn) throw malformed(marbles, group.index, 'this group is never closed');
  return marks;
}

function checkMarbles(marbles: unknown): void {
  if (typeof marbles !== 'string') throw argumentError('TestScheduler', 'marbles', 'a string', marbles);
}

function malformed(marbles: string, index: number, problem: string): SyntaxError {
  return new SyntaxError(`Malformed marbles: ${problem}\n  ${marbles}\n  ${' '.repeat(index)}^`);
}
