import { DURATION, type Input, type Scenario, valueFrom } from '../scenario';

export interface Example {
  /** The export that it shows. */
  readonly name: string;
  readonly summary: string;
  readonly scenario: Scenario;
}

/** Each input is written as `A@100 B@250 |@900`, where `|` completes it and `#` fails it. */
export function example(name: string, summary: string, code: string, ...inputs: string[]): Example {
  return { name, summary, scenario: { code, inputs: inputs.map(parseInput), clock: 'virtual' } };
}

/** For threads and I/O, which virtual time does not wait for. */
export function inRealTime(virtual: Example): Example {
  return { ...virtual, scenario: { ...virtual.scenario, clock: 'real' } };
}

export function parseInput(notation: string): Input {
  const events = notation.split(' ').map((event) => event.split('@'));
  const end = events.find(([text]) => text === '|' || text === '#');
  return {
    marbles: events
      .filter((event) => event !== end)
      .map(([text, time]) => ({ time: +time, value: valueFrom(text) })),
    ending: end ? (end[0] === '|' ? 'complete' : 'error') : 'never',
    endTime: end ? +end[1] : DURATION,
  };
}

export const NUMBERS = '1@100 2@250 3@400 4@550 5@700 |@900';
export const LETTERS = 'A@100 B@250 C@400 D@550 E@700 |@900';
export const BURSTS = 'A@40 B@120 C@200 D@450 E@530 F@760 |@950';
export const TICKS = 'x@320 y@620 z@830 |@950';
