import 'millrace/debug';

export * from './off.js';
