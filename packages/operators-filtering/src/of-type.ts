import type { OperatorFunction } from '@millrace/core';
import { argumentError } from '@millrace/core/kit';
import { filter } from './filter';

/** A class, or one of `Number`, `String`, `Boolean`, `BigInt` and `Symbol`. */
export type RuntimeType =
  (abstract new (...values: never) => unknown) | BigIntConstructor | SymbolConstructor;

/** The values that `ofType(C)` lets through. */
export type ValueOfType<C> = C extends NumberConstructor
  ? number
  : C extends StringConstructor
    ? string
    : C extends BooleanConstructor
      ? boolean
      : C extends BigIntConstructor
        ? bigint
        : C extends SymbolConstructor
          ? symbol
          : C extends ArrayConstructor
            ? unknown[]
            : C extends abstract new (...values: never) => infer Instance
              ? Instance
              : never;

/** The members of `T` that are a `U`, narrowed as a type guard would narrow them. */
export type NarrowedTo<T, U> = unknown extends T ? U : T extends U ? T : U extends T ? U : never;

/**
 * Emits the values that are instances of `type`. `Number`, `String`, `Boolean`, `BigInt` and `Symbol` stand
 * for their primitives.
 *
 * @example
 * ```ts
 * of(1, 'a', 2.5, '1').pipe(ofType(Number)); // 1 2.5
 * ```
 */
export function ofType<T, C extends RuntimeType>(type: C): OperatorFunction<T, NarrowedTo<T, ValueOfType<C>>>;
export function ofType(type: RuntimeType): OperatorFunction<unknown, unknown> {
  // `instanceof` throws for an arrow function, which is what a predicate passed by mistake would be.
  if (typeof type !== 'function' || !(type.prototype || Object.hasOwn(type, Symbol.hasInstance))) {
    throw argumentError('ofType', 'type', 'a class', type);
  }
  const wrappers: RuntimeType[] = [Number, String, Boolean, BigInt, Symbol];
  if (!wrappers.includes(type)) return filter((value) => value instanceof type);
  const primitive = type.name.toLowerCase();
  return filter((value) => typeof value === primitive);
}
