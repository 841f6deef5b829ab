export * from './value-from';
