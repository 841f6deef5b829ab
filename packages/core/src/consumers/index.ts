export { mostRecentFrom } from './most-recent-from';
export * from './value-from';
export * from './values-from';
