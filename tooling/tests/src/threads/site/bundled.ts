// A module in TypeScript with imports, which a bundler has to build.
import { map, type Observable, range } from 'millrace';

let produced = 0;

export const naturals = (): Observable<number> => range(0, Infinity).pipe(map(() => produced++));
export const producedSoFar = (): number => produced;
