import { defineConfig } from 'tsup';
import { buildOf } from './tsup.config.js';

// An install from a git URL gets the repository's root, so the root ships all the packages as one.
// Its entries share chunks, and so one copy of core.
export default defineConfig(buildOf('packages/millrace/src', 'tsconfig.json'));
