export { fromFetch } from '../from-fetch';
