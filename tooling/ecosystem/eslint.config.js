import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';
import base from '../config/eslint.config.js';

export default defineConfig(base, {
  files: ['projects/**/*.ts'],
  // The frameworks are installed only in the trials, where each project's own compiler checks its types.
  extends: [tseslint.configs.disableTypeChecked],
  rules: { '@typescript-eslint/no-extraneous-class': ['error', { allowWithDecorator: true }] },
});
