/** State that every copy of core in a program has in common. The first copy to ask supplies it. */
export function shared<T extends object>(name: string, initial: T): T {
  return ((globalThis as Record<symbol, T | undefined>)[Symbol.for(`millrace.${name}`)] ??= initial);
}
