// The settings that docs/threads.md gives for a task's module that has to be built.
export default {
  worker: {
    format: 'es',
    plugins: () => [
      { name: 'keep-exports', options: (options) => ({ ...options, preserveEntrySignatures: 'strict' }) },
    ],
  },
};
