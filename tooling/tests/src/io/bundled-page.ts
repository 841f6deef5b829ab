import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import type { Browser, Page } from 'playwright-core';
import { openPage } from '../browser/chromium';
import { serve } from './loopback';

/**
 * Opens a page that has `names` from Millrace as globals, in a script with the nonce `abc`. Every response has
 * `headers`, and `/square.js` is a task's module.
 */
export async function openBundledPage(
  browser: Browser,
  names: string,
  headers: Record<string, string>,
): Promise<Page> {
  const contents = `import { ${names} } from 'millrace'; Object.assign(globalThis, { ${names} });`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: import.meta.dirname },
    tsconfig: fileURLToPath(new URL('../../../../tsconfig.json', import.meta.url)),
    bundle: true,
    write: false,
    logLevel: 'error',
  });
  const scripts: Partial<Record<string, string>> = {
    '/main.js': outputFiles[0].text,
    '/square.js': 'export default (n) => n * n;',
  };
  const { url } = await serve((request, response) => {
    const script = scripts[request.url!];
    response.writeHead(200, {
      ...headers,
      'content-type': `text/${script ? 'javascript' : 'html'}; charset=utf-8`,
    });
    response.end(script ?? '<!doctype html><script nonce="abc" src="/main.js"></script>');
  });
  return openPage(browser, url);
}
