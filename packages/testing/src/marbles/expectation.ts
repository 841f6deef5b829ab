import { equal } from '../values/equal';

/** A comparison that waits for the next flush. */
export interface Expectation {
  readonly actual: unknown;
  readonly expected: unknown;
  /** Draws the two, for when they differ. */
  explain(): string;
}

/** Throws unless the expectation holds, by the runner's own assertion if there is one. */
export function verify(
  expectation: Expectation,
  assert?: (actual: unknown, expected: unknown) => unknown,
): void {
  const { actual, expected } = expectation;
  if (!assert) {
    if (!equal(actual, expected)) throw failure(`The marbles do not match.\n\n${expectation.explain()}\n`);
    return;
  }
  try {
    assert(actual, expected);
  } catch (error) {
    // The runner's own error is kept, since its reporter knows how to show it.
    if (error instanceof Error && !equal(actual, expected)) append(error, `\n\n${expectation.explain()}\n`);
    throw error;
  }
}

export function failure(message: string): Error {
  return Object.assign(new Error(message), { name: 'AssertionError' });
}

/** Some reporters print the message, and others the stack, which has its own copy of it. */
function append(error: Error, text: string): void {
  const { message, stack } = error;
  Reflect.set(error, 'message', message + text);
  if (message)
    Reflect.set(
      error,
      'stack',
      stack?.replace(message, () => message + text),
    );
}
