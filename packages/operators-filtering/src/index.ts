export { distinctUntilChanged, type DistinctUntilChangedOptions } from './distinct-until-changed';
export { filter } from './filter';
export { skip } from './skip';
export { take } from './take';
export { debounce } from './debounce';
export { debounceTime } from './debounce-time';
export { throttleWithTimeout } from './throttle-with-timeout';
