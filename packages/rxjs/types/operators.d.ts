export * from './parts/join-operators';
export * from './parts/operators';
