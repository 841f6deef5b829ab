// RxJS checks no argument at the call: a wrong one fails when it is used, or means whatever it is coerced to.
export { argumentError } from '../../../core/src/runtime/arguments';

export function checkFunction(): void {}

export function checkNumber(): void {}

export function checkCount(): void {}

export function checkChoice(): void {}

export function isNumeric(value: unknown): value is number {
  return typeof value === 'number';
}

export function readNumber(_caller: string, _name: string, value: unknown): unknown {
  return value;
}

export { readNumber as readCount };
