import { defineConfig } from 'vite';

const loopback = { host: '127.0.0.1' };

export default defineConfig({
  // Relative URLs let the build be served from any folder.
  base: './',
  server: loopback,
  preview: loopback,
  build: {
    outDir: 'dist/web',
    // The code editor is most of the bundle, and the first view needs it.
    chunkSizeWarningLimit: 1500,
    // The inspector reads names and lines off the stack, and tells Millrace's frames from ours by their file.
    minify: false,
    rolldownOptions: {
      output: {
        codeSplitting: {
          groups: [
            { name: 'millrace', test: /packages[\\/][\w-]+[\\/](dist|src)/ },
            { name: 'job', test: /inspector[\\/]job/ },
          ],
        },
        chunkFileNames: ({ name }) => (name === 'job' ? 'assets/job.js' : 'assets/[name]-[hash].js'),
      },
    },
  },
  // A thread task is a module's export, and Vite would drop the exports of a worker's entry.
  worker: {
    format: 'es',
    plugins: () => [
      { name: 'keep-exports', options: (options) => ({ ...options, preserveEntrySignatures: 'strict' }) },
    ],
  },
});
