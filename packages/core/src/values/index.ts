export { applyTo, isReflex, type ValueForm } from './apply';
export { batch } from './batch';
export { checkSources, computed } from './computed';
export { reflex } from './reflex';
export { scope } from './scope';
export { toReflex } from './to-reflex';
export type * from './types';
