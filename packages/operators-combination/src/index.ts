export { merge } from './merge';
