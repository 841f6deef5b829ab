export { fromFetch } from '@millrace/io';
