export { distinctUntilChanged, type DistinctUntilChangedOptions } from './distinct-until-changed';
export { filter } from './filter';
export { skip } from './skip';
export { take } from './take';
