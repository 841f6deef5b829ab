export { map } from './map';
export { reduce } from './reduce';
export { scan } from './scan';
export { tap, type TapObserver } from './tap';
export { toArray } from './to-array';
