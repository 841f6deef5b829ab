// Every path under `rxjs/internal/`, but for those of operators.
export * from './ajax';
export * from './fetch';
export * from './index';
export * from './parts/events';
export * from './parts/marbles';
export * from './parts/schedulers';
export * from './parts/streams';
export * from './parts/web-socket';
