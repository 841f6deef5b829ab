export { examples, groups } from './catalogue';
export type { Example } from './example';
export { TOUR } from './tour';
