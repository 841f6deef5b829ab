export { fuse } from './fuse';
