import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';
import base from '../config/eslint.config.js';

// Not `tseslint.configs.disableTypeChecked`: reading that here would make this folder a second root for the parser,
// which then refuses every file of the repository.
const withoutTypes = Object.entries(tseslint.plugin.rules)
  .filter(([, { meta }]) => meta.docs.requiresTypeChecking)
  .map(([name]) => [`@typescript-eslint/${name}`, 'off']);

export default defineConfig(
  base,
  {
    // The frameworks are installed only in the trials, where each project's own compiler checks its types.
    files: ['projects/**/*.ts'],
    languageOptions: { parserOptions: { projectService: false } },
    rules: {
      ...Object.fromEntries(withoutTypes),
      '@typescript-eslint/no-extraneous-class': ['error', { allowWithDecorator: true }],
    },
  },
  { files: ['projects/libraries/*.spec.js'], languageOptions: { globals: globals.jasmine } },
);
