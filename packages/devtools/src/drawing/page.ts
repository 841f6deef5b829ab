import { READING_PERIOD } from './monitor';
import { patch } from './patch';
import { STYLE } from './style';

/** The page that the server gives. It holds nothing of the user's: that comes as JSON, and is made into text. */
export function pageOf(nonce: string): string {
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>Millrace inspector</title>
<style nonce="${nonce}">
${STYLE}
body { margin: 24px; background: light-dark(#f5f7f9, #0d1319); }
h1 { margin: 0; font-size: 20px; }
[role='status'] { margin: 4px 0; color: var(--bad); }
</style>
<body class="inspector">
<h1>Millrace inspector</h1>
<p role="status"></p>
<main></main>
<script type="module" nonce="${nonce}">
const patch = ${String(patch)};
const status = document.querySelector('[role=status]');
for (;;) {
  try {
    // Each reading takes some of the program's time.
    if (!document.hidden) {
      const response = await fetch('/drawing' + location.search);
      patch(document.querySelector('main'), await response.json());
      status.textContent = '';
    }
  } catch {
    status.textContent ||= 'The process does not answer. This is the last that was seen of it.';
  }
  await new Promise((resolve) => setTimeout(resolve, ${READING_PERIOD}));
}
</script>
</html>`;
}
