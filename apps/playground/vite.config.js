import { defineConfig } from 'vite';

const loopback = { host: '127.0.0.1' };

export default defineConfig({
  // Relative URLs let the build be served from any folder.
  base: './',
  server: loopback,
  preview: loopback,
  // The code editor is most of the bundle, and the first view needs it.
  build: { outDir: 'dist/web', chunkSizeWarningLimit: 700 },
  // A thread task is a module's export, and Vite would drop the exports of a worker's entry.
  worker: {
    format: 'es',
    plugins: () => [
      { name: 'keep-exports', options: (options) => ({ ...options, preserveEntrySignatures: 'strict' }) },
    ],
  },
});
