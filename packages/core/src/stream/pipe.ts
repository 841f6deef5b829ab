import { checkFunction } from '../runtime/arguments';

/** A function of one argument. */
export type UnaryFunction<T, R> = (source: T) => R;

/**
 * Joins functions, left to right, into one. It is the simplest way to make an operator out of others.
 *
 * @example
 * ```ts
 * const evenSquares = pipe(filter((n: number) => n % 2 === 0), map((n) => n * n));
 * range(1, 4).pipe(evenSquares); // 4 16
 * ```
 */
export function pipe(): <In>(value: In) => In;
export function pipe<In, A>(op1: UnaryFunction<In, A>): UnaryFunction<In, A>;
export function pipe<In, A, B>(op1: UnaryFunction<In, A>, op2: UnaryFunction<A, B>): UnaryFunction<In, B>;
export function pipe<In, A, B, C>(op1: UnaryFunction<In, A>, op2: UnaryFunction<A, B>, op3: UnaryFunction<B, C>): UnaryFunction<In, C>;
export function pipe<In, A, B, C, D>(op1: UnaryFunction<In, A>, op2: UnaryFunction<A, B>, op3: UnaryFunction<B, C>, op4: UnaryFunction<C, D>): UnaryFunction<In, D>;
export function pipe<In, A, B, C, D, E>(op1: UnaryFunction<In, A>, op2: UnaryFunction<A, B>, op3: UnaryFunction<B, C>, op4: UnaryFunction<C, D>, op5: UnaryFunction<D, E>): UnaryFunction<In, E>;
export function pipe<In, A, B, C, D, E, F>(op1: UnaryFunction<In, A>, op2: UnaryFunction<A, B>, op3: UnaryFunction<B, C>, op4: UnaryFunction<C, D>, op5: UnaryFunction<D, E>, op6: UnaryFunction<E, F>): UnaryFunction<In, F>;
export function pipe<In, A, B, C, D, E, F, G>(op1: UnaryFunction<In, A>, op2: UnaryFunction<A, B>, op3: UnaryFunction<B, C>, op4: UnaryFunction<C, D>, op5: UnaryFunction<D, E>, op6: UnaryFunction<E, F>, op7: UnaryFunction<F, G>): UnaryFunction<In, G>;
export function pipe<In, A, B, C, D, E, F, G, H>(op1: UnaryFunction<In, A>, op2: UnaryFunction<A, B>, op3: UnaryFunction<B, C>, op4: UnaryFunction<C, D>, op5: UnaryFunction<D, E>, op6: UnaryFunction<E, F>, op7: UnaryFunction<F, G>, op8: UnaryFunction<G, H>): UnaryFunction<In, H>;
export function pipe<In, A, B, C, D, E, F, G, H, I>(op1: UnaryFunction<In, A>, op2: UnaryFunction<A, B>, op3: UnaryFunction<B, C>, op4: UnaryFunction<C, D>, op5: UnaryFunction<D, E>, op6: UnaryFunction<E, F>, op7: UnaryFunction<F, G>, op8: UnaryFunction<G, H>, op9: UnaryFunction<H, I>): UnaryFunction<In, I>;
export function pipe<In, A, B, C, D, E, F, G, H, I, J>(op1: UnaryFunction<In, A>, op2: UnaryFunction<A, B>, op3: UnaryFunction<B, C>, op4: UnaryFunction<C, D>, op5: UnaryFunction<D, E>, op6: UnaryFunction<E, F>, op7: UnaryFunction<F, G>, op8: UnaryFunction<G, H>, op9: UnaryFunction<H, I>, op10: UnaryFunction<I, J>): UnaryFunction<In, J>;
export function pipe<In, A, B, C, D, E, F, G, H, I, J, K>(op1: UnaryFunction<In, A>, op2: UnaryFunction<A, B>, op3: UnaryFunction<B, C>, op4: UnaryFunction<C, D>, op5: UnaryFunction<D, E>, op6: UnaryFunction<E, F>, op7: UnaryFunction<F, G>, op8: UnaryFunction<G, H>, op9: UnaryFunction<H, I>, op10: UnaryFunction<I, J>, op11: UnaryFunction<J, K>): UnaryFunction<In, K>;
export function pipe<In, A, B, C, D, E, F, G, H, I, J, K, L>(op1: UnaryFunction<In, A>, op2: UnaryFunction<A, B>, op3: UnaryFunction<B, C>, op4: UnaryFunction<C, D>, op5: UnaryFunction<D, E>, op6: UnaryFunction<E, F>, op7: UnaryFunction<F, G>, op8: UnaryFunction<G, H>, op9: UnaryFunction<H, I>, op10: UnaryFunction<I, J>, op11: UnaryFunction<J, K>, op12: UnaryFunction<K, L>): UnaryFunction<In, L>;
export function pipe<In, A, B, C, D, E, F, G, H, I, J, K, L, M>(op1: UnaryFunction<In, A>, op2: UnaryFunction<A, B>, op3: UnaryFunction<B, C>, op4: UnaryFunction<C, D>, op5: UnaryFunction<D, E>, op6: UnaryFunction<E, F>, op7: UnaryFunction<F, G>, op8: UnaryFunction<G, H>, op9: UnaryFunction<H, I>, op10: UnaryFunction<I, J>, op11: UnaryFunction<J, K>, op12: UnaryFunction<K, L>, op13: UnaryFunction<L, M>): UnaryFunction<In, M>;
export function pipe<In, A, B, C, D, E, F, G, H, I, J, K, L, M, N>(op1: UnaryFunction<In, A>, op2: UnaryFunction<A, B>, op3: UnaryFunction<B, C>, op4: UnaryFunction<C, D>, op5: UnaryFunction<D, E>, op6: UnaryFunction<E, F>, op7: UnaryFunction<F, G>, op8: UnaryFunction<G, H>, op9: UnaryFunction<H, I>, op10: UnaryFunction<I, J>, op11: UnaryFunction<J, K>, op12: UnaryFunction<K, L>, op13: UnaryFunction<L, M>, op14: UnaryFunction<M, N>): UnaryFunction<In, N>;
export function pipe<In, A, B, C, D, E, F, G, H, I, J, K, L, M, N, O>(op1: UnaryFunction<In, A>, op2: UnaryFunction<A, B>, op3: UnaryFunction<B, C>, op4: UnaryFunction<C, D>, op5: UnaryFunction<D, E>, op6: UnaryFunction<E, F>, op7: UnaryFunction<F, G>, op8: UnaryFunction<G, H>, op9: UnaryFunction<H, I>, op10: UnaryFunction<I, J>, op11: UnaryFunction<J, K>, op12: UnaryFunction<K, L>, op13: UnaryFunction<L, M>, op14: UnaryFunction<M, N>, op15: UnaryFunction<N, O>): UnaryFunction<In, O>;
export function pipe<In, A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P>(op1: UnaryFunction<In, A>, op2: UnaryFunction<A, B>, op3: UnaryFunction<B, C>, op4: UnaryFunction<C, D>, op5: UnaryFunction<D, E>, op6: UnaryFunction<E, F>, op7: UnaryFunction<F, G>, op8: UnaryFunction<G, H>, op9: UnaryFunction<H, I>, op10: UnaryFunction<I, J>, op11: UnaryFunction<J, K>, op12: UnaryFunction<K, L>, op13: UnaryFunction<L, M>, op14: UnaryFunction<M, N>, op15: UnaryFunction<N, O>, op16: UnaryFunction<O, P>): UnaryFunction<In, P>;
export function pipe<In, A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q>(op1: UnaryFunction<In, A>, op2: UnaryFunction<A, B>, op3: UnaryFunction<B, C>, op4: UnaryFunction<C, D>, op5: UnaryFunction<D, E>, op6: UnaryFunction<E, F>, op7: UnaryFunction<F, G>, op8: UnaryFunction<G, H>, op9: UnaryFunction<H, I>, op10: UnaryFunction<I, J>, op11: UnaryFunction<J, K>, op12: UnaryFunction<K, L>, op13: UnaryFunction<L, M>, op14: UnaryFunction<M, N>, op15: UnaryFunction<N, O>, op16: UnaryFunction<O, P>, op17: UnaryFunction<P, Q>): UnaryFunction<In, Q>;
export function pipe<In, A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R>(op1: UnaryFunction<In, A>, op2: UnaryFunction<A, B>, op3: UnaryFunction<B, C>, op4: UnaryFunction<C, D>, op5: UnaryFunction<D, E>, op6: UnaryFunction<E, F>, op7: UnaryFunction<F, G>, op8: UnaryFunction<G, H>, op9: UnaryFunction<H, I>, op10: UnaryFunction<I, J>, op11: UnaryFunction<J, K>, op12: UnaryFunction<K, L>, op13: UnaryFunction<L, M>, op14: UnaryFunction<M, N>, op15: UnaryFunction<N, O>, op16: UnaryFunction<O, P>, op17: UnaryFunction<P, Q>, op18: UnaryFunction<Q, R>): UnaryFunction<In, R>;
export function pipe<In, A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S>(op1: UnaryFunction<In, A>, op2: UnaryFunction<A, B>, op3: UnaryFunction<B, C>, op4: UnaryFunction<C, D>, op5: UnaryFunction<D, E>, op6: UnaryFunction<E, F>, op7: UnaryFunction<F, G>, op8: UnaryFunction<G, H>, op9: UnaryFunction<H, I>, op10: UnaryFunction<I, J>, op11: UnaryFunction<J, K>, op12: UnaryFunction<K, L>, op13: UnaryFunction<L, M>, op14: UnaryFunction<M, N>, op15: UnaryFunction<N, O>, op16: UnaryFunction<O, P>, op17: UnaryFunction<P, Q>, op18: UnaryFunction<Q, R>, op19: UnaryFunction<R, S>): UnaryFunction<In, S>;
export function pipe<In, A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S, T>(op1: UnaryFunction<In, A>, op2: UnaryFunction<A, B>, op3: UnaryFunction<B, C>, op4: UnaryFunction<C, D>, op5: UnaryFunction<D, E>, op6: UnaryFunction<E, F>, op7: UnaryFunction<F, G>, op8: UnaryFunction<G, H>, op9: UnaryFunction<H, I>, op10: UnaryFunction<I, J>, op11: UnaryFunction<J, K>, op12: UnaryFunction<K, L>, op13: UnaryFunction<L, M>, op14: UnaryFunction<M, N>, op15: UnaryFunction<N, O>, op16: UnaryFunction<O, P>, op17: UnaryFunction<P, Q>, op18: UnaryFunction<Q, R>, op19: UnaryFunction<R, S>, op20: UnaryFunction<S, T>): UnaryFunction<In, T>;
export function pipe<In, A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S, T>(op1: UnaryFunction<In, A>, op2: UnaryFunction<A, B>, op3: UnaryFunction<B, C>, op4: UnaryFunction<C, D>, op5: UnaryFunction<D, E>, op6: UnaryFunction<E, F>, op7: UnaryFunction<F, G>, op8: UnaryFunction<G, H>, op9: UnaryFunction<H, I>, op10: UnaryFunction<I, J>, op11: UnaryFunction<J, K>, op12: UnaryFunction<K, L>, op13: UnaryFunction<L, M>, op14: UnaryFunction<M, N>, op15: UnaryFunction<N, O>, op16: UnaryFunction<O, P>, op17: UnaryFunction<P, Q>, op18: UnaryFunction<Q, R>, op19: UnaryFunction<R, S>, op20: UnaryFunction<S, T>, ...rest: UnaryFunction<never, unknown>[]): UnaryFunction<In, unknown>;
export function pipe(...steps: UnaryFunction<never, unknown>[]): UnaryFunction<unknown, unknown> {
  for (const step of steps) checkFunction('pipe', 'each step', step);
  return (input) => applySteps(input, steps);
}

/** Gives `Observable` its `pipe` method. `Untyped` is the result of more steps than can be inferred. */
export abstract class Pipeable<In, Untyped> {
  /**
   * Passes this stream through operators, left to right. The result has the last one's own return type.
   *
   * @example
   * ```ts
   * of(1, 2, 3).pipe(filter((n) => n > 1), map((n) => n * 10)); // 20 30
   * ```
   */
  pipe(): In;
  pipe<A>(op1: UnaryFunction<In, A>): A;
  pipe<A, B>(op1: UnaryFunction<In, A>, op2: UnaryFunction<A, B>): B;
  pipe<A, B, C>(op1: UnaryFunction<In, A>, op2: UnaryFunction<A, B>, op3: UnaryFunction<B, C>): C;
  pipe<A, B, C, D>(op1: UnaryFunction<In, A>, op2: UnaryFunction<A, B>, op3: UnaryFunction<B, C>, op4: UnaryFunction<C, D>): D;
  pipe<A, B, C, D, E>(op1: UnaryFunction<In, A>, op2: UnaryFunction<A, B>, op3: UnaryFunction<B, C>, op4: UnaryFunction<C, D>, op5: UnaryFunction<D, E>): E;
  pipe<A, B, C, D, E, F>(op1: UnaryFunction<In, A>, op2: UnaryFunction<A, B>, op3: UnaryFunction<B, C>, op4: UnaryFunction<C, D>, op5: UnaryFunction<D, E>, op6: UnaryFunction<E, F>): F;
  pipe<A, B, C, D, E, F, G>(op1: UnaryFunction<In, A>, op2: UnaryFunction<A, B>, op3: UnaryFunction<B, C>, op4: UnaryFunction<C, D>, op5: UnaryFunction<D, E>, op6: UnaryFunction<E, F>, op7: UnaryFunction<F, G>): G;
  pipe<A, B, C, D, E, F, G, H>(op1: UnaryFunction<In, A>, op2: UnaryFunction<A, B>, op3: UnaryFunction<B, C>, op4: UnaryFunction<C, D>, op5: UnaryFunction<D, E>, op6: UnaryFunction<E, F>, op7: UnaryFunction<F, G>, op8: UnaryFunction<G, H>): H;
  pipe<A, B, C, D, E, F, G, H, I>(op1: UnaryFunction<In, A>, op2: UnaryFunction<A, B>, op3: UnaryFunction<B, C>, op4: UnaryFunction<C, D>, op5: UnaryFunction<D, E>, op6: UnaryFunction<E, F>, op7: UnaryFunction<F, G>, op8: UnaryFunction<G, H>, op9: UnaryFunction<H, I>): I;
  pipe<A, B, C, D, E, F, G, H, I, J>(op1: UnaryFunction<In, A>, op2: UnaryFunction<A, B>, op3: UnaryFunction<B, C>, op4: UnaryFunction<C, D>, op5: UnaryFunction<D, E>, op6: UnaryFunction<E, F>, op7: UnaryFunction<F, G>, op8: UnaryFunction<G, H>, op9: UnaryFunction<H, I>, op10: UnaryFunction<I, J>): J;
  pipe<A, B, C, D, E, F, G, H, I, J, K>(op1: UnaryFunction<In, A>, op2: UnaryFunction<A, B>, op3: UnaryFunction<B, C>, op4: UnaryFunction<C, D>, op5: UnaryFunction<D, E>, op6: UnaryFunction<E, F>, op7: UnaryFunction<F, G>, op8: UnaryFunction<G, H>, op9: UnaryFunction<H, I>, op10: UnaryFunction<I, J>, op11: UnaryFunction<J, K>): K;
  pipe<A, B, C, D, E, F, G, H, I, J, K, L>(op1: UnaryFunction<In, A>, op2: UnaryFunction<A, B>, op3: UnaryFunction<B, C>, op4: UnaryFunction<C, D>, op5: UnaryFunction<D, E>, op6: UnaryFunction<E, F>, op7: UnaryFunction<F, G>, op8: UnaryFunction<G, H>, op9: UnaryFunction<H, I>, op10: UnaryFunction<I, J>, op11: UnaryFunction<J, K>, op12: UnaryFunction<K, L>): L;
  pipe<A, B, C, D, E, F, G, H, I, J, K, L, M>(op1: UnaryFunction<In, A>, op2: UnaryFunction<A, B>, op3: UnaryFunction<B, C>, op4: UnaryFunction<C, D>, op5: UnaryFunction<D, E>, op6: UnaryFunction<E, F>, op7: UnaryFunction<F, G>, op8: UnaryFunction<G, H>, op9: UnaryFunction<H, I>, op10: UnaryFunction<I, J>, op11: UnaryFunction<J, K>, op12: UnaryFunction<K, L>, op13: UnaryFunction<L, M>): M;
  pipe<A, B, C, D, E, F, G, H, I, J, K, L, M, N>(op1: UnaryFunction<In, A>, op2: UnaryFunction<A, B>, op3: UnaryFunction<B, C>, op4: UnaryFunction<C, D>, op5: UnaryFunction<D, E>, op6: UnaryFunction<E, F>, op7: UnaryFunction<F, G>, op8: UnaryFunction<G, H>, op9: UnaryFunction<H, I>, op10: UnaryFunction<I, J>, op11: UnaryFunction<J, K>, op12: UnaryFunction<K, L>, op13: UnaryFunction<L, M>, op14: UnaryFunction<M, N>): N;
  pipe<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O>(op1: UnaryFunction<In, A>, op2: UnaryFunction<A, B>, op3: UnaryFunction<B, C>, op4: UnaryFunction<C, D>, op5: UnaryFunction<D, E>, op6: UnaryFunction<E, F>, op7: UnaryFunction<F, G>, op8: UnaryFunction<G, H>, op9: UnaryFunction<H, I>, op10: UnaryFunction<I, J>, op11: UnaryFunction<J, K>, op12: UnaryFunction<K, L>, op13: UnaryFunction<L, M>, op14: UnaryFunction<M, N>, op15: UnaryFunction<N, O>): O;
  pipe<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P>(op1: UnaryFunction<In, A>, op2: UnaryFunction<A, B>, op3: UnaryFunction<B, C>, op4: UnaryFunction<C, D>, op5: UnaryFunction<D, E>, op6: UnaryFunction<E, F>, op7: UnaryFunction<F, G>, op8: UnaryFunction<G, H>, op9: UnaryFunction<H, I>, op10: UnaryFunction<I, J>, op11: UnaryFunction<J, K>, op12: UnaryFunction<K, L>, op13: UnaryFunction<L, M>, op14: UnaryFunction<M, N>, op15: UnaryFunction<N, O>, op16: UnaryFunction<O, P>): P;
  pipe<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q>(op1: UnaryFunction<In, A>, op2: UnaryFunction<A, B>, op3: UnaryFunction<B, C>, op4: UnaryFunction<C, D>, op5: UnaryFunction<D, E>, op6: UnaryFunction<E, F>, op7: UnaryFunction<F, G>, op8: UnaryFunction<G, H>, op9: UnaryFunction<H, I>, op10: UnaryFunction<I, J>, op11: UnaryFunction<J, K>, op12: UnaryFunction<K, L>, op13: UnaryFunction<L, M>, op14: UnaryFunction<M, N>, op15: UnaryFunction<N, O>, op16: UnaryFunction<O, P>, op17: UnaryFunction<P, Q>): Q;
  pipe<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R>(op1: UnaryFunction<In, A>, op2: UnaryFunction<A, B>, op3: UnaryFunction<B, C>, op4: UnaryFunction<C, D>, op5: UnaryFunction<D, E>, op6: UnaryFunction<E, F>, op7: UnaryFunction<F, G>, op8: UnaryFunction<G, H>, op9: UnaryFunction<H, I>, op10: UnaryFunction<I, J>, op11: UnaryFunction<J, K>, op12: UnaryFunction<K, L>, op13: UnaryFunction<L, M>, op14: UnaryFunction<M, N>, op15: UnaryFunction<N, O>, op16: UnaryFunction<O, P>, op17: UnaryFunction<P, Q>, op18: UnaryFunction<Q, R>): R;
  pipe<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S>(op1: UnaryFunction<In, A>, op2: UnaryFunction<A, B>, op3: UnaryFunction<B, C>, op4: UnaryFunction<C, D>, op5: UnaryFunction<D, E>, op6: UnaryFunction<E, F>, op7: UnaryFunction<F, G>, op8: UnaryFunction<G, H>, op9: UnaryFunction<H, I>, op10: UnaryFunction<I, J>, op11: UnaryFunction<J, K>, op12: UnaryFunction<K, L>, op13: UnaryFunction<L, M>, op14: UnaryFunction<M, N>, op15: UnaryFunction<N, O>, op16: UnaryFunction<O, P>, op17: UnaryFunction<P, Q>, op18: UnaryFunction<Q, R>, op19: UnaryFunction<R, S>): S;
  pipe<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S, T>(op1: UnaryFunction<In, A>, op2: UnaryFunction<A, B>, op3: UnaryFunction<B, C>, op4: UnaryFunction<C, D>, op5: UnaryFunction<D, E>, op6: UnaryFunction<E, F>, op7: UnaryFunction<F, G>, op8: UnaryFunction<G, H>, op9: UnaryFunction<H, I>, op10: UnaryFunction<I, J>, op11: UnaryFunction<J, K>, op12: UnaryFunction<K, L>, op13: UnaryFunction<L, M>, op14: UnaryFunction<M, N>, op15: UnaryFunction<N, O>, op16: UnaryFunction<O, P>, op17: UnaryFunction<P, Q>, op18: UnaryFunction<Q, R>, op19: UnaryFunction<R, S>, op20: UnaryFunction<S, T>): T;
  pipe<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S, T>(op1: UnaryFunction<In, A>, op2: UnaryFunction<A, B>, op3: UnaryFunction<B, C>, op4: UnaryFunction<C, D>, op5: UnaryFunction<D, E>, op6: UnaryFunction<E, F>, op7: UnaryFunction<F, G>, op8: UnaryFunction<G, H>, op9: UnaryFunction<H, I>, op10: UnaryFunction<I, J>, op11: UnaryFunction<J, K>, op12: UnaryFunction<K, L>, op13: UnaryFunction<L, M>, op14: UnaryFunction<M, N>, op15: UnaryFunction<N, O>, op16: UnaryFunction<O, P>, op17: UnaryFunction<P, Q>, op18: UnaryFunction<Q, R>, op19: UnaryFunction<R, S>, op20: UnaryFunction<S, T>, ...rest: UnaryFunction<never, unknown>[]): Untyped;
  pipe(...steps: UnaryFunction<never, unknown>[]): unknown {
    return applySteps(this, steps);
  }
}

function applySteps(input: unknown, steps: UnaryFunction<never, unknown>[]): unknown {
  let result = input;
  for (const step of steps) {
    checkFunction('pipe', 'each step', step);
    result = step(result as never);
  }
  return result;
}
