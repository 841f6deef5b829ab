/** Builds the error for a wrong argument: "map: project must be a function, but got undefined". */
export function argumentError(
  caller: string,
  name: string,
  expected: string,
  value: unknown,
  ErrorClass: new (message: string) => Error = TypeError,
): Error {
  const got =
    typeof value === 'string' ? `"${value}"` : Object(value) === value ? typeof value : String(value);
  return new ErrorClass(`${caller}: ${name} must be ${expected}, but got ${got}`);
}

/** Throws a `TypeError` unless `value` is a function. */
export function checkFunction(caller: string, name: string, value: unknown): void {
  if (typeof value !== 'function') throw argumentError(caller, name, 'a function', value);
}

/** Throws a `TypeError` unless `value` is a number, and a `RangeError` if it is `NaN` or below `min`. */
export function checkNumber(caller: string, name: string, value: unknown, min = -Infinity): void {
  if (typeof value !== 'number') throw argumentError(caller, name, 'a number', value);
  if (!(value >= min)) {
    throw argumentError(caller, name, min > -Infinity ? `at least ${min}` : 'a number', value, RangeError);
  }
}

/** Like {@link checkNumber}, for a size: it must also be whole, or `Infinity`. */
export function checkCount(caller: string, name: string, value: unknown, min: number): void {
  checkNumber(caller, name, value, min);
  if (Math.floor(value as number) !== value) {
    throw argumentError(caller, name, 'a whole number', value, RangeError);
  }
}

/** Throws a `RangeError` unless `value` is one of `choices`. */
export function checkChoice(caller: string, name: string, value: unknown, choices: readonly string[]): void {
  if (!choices.includes(value as string)) {
    throw argumentError(caller, name, `one of "${choices.join('", "')}"`, value, RangeError);
  }
}

/** Whether `value` is a number, or a string that spells one, as from an environment variable or an attribute. */
export function isNumeric(value: unknown): value is number | `${number}` {
  return typeof value === 'number' || (typeof value === 'string' && value.trim() !== '' && !isNaN(+value));
}

/** The number that `value` is or spells. Anything else throws, as in {@link checkNumber}. */
export function readNumber(caller: string, name: string, value: unknown, min = -Infinity): number {
  if (typeof value === 'number' && value >= min) return value;
  checkNumber(caller, name, isNumeric(value) ? +value : value, min);
  return Number(value);
}

/** Like {@link readNumber}, for a size: it must also be whole, or `Infinity`. */
export function readCount(caller: string, name: string, value: unknown, min: number): number {
  checkCount(caller, name, isNumeric(value) ? +value : value, min);
  return Number(value);
}
