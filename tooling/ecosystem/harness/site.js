import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import path from 'node:path';
import { onTestFinished } from 'vitest';

const FRUIT = ['apple', 'apricot', 'avocado', 'banana', 'blueberry', 'cherry'];
const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' };

/** Serves the built Angular application and its API on loopback, until the test ends. Gives the origin. */
export async function serveSite(folder) {
  let refusals = 2;

  function searchFruit(prefix, response) {
    if (prefix === 'unanswered') return;
    if (prefix === 'broken') return response.writeHead(500).end();
    if (prefix === 'ch' && refusals-- > 0) return response.writeHead(503).end();
    response.end(JSON.stringify(FRUIT.filter((name) => name.startsWith(prefix))));
  }

  const server = createServer((request, response) => {
    const { pathname, searchParams } = new URL(request.url, 'http://127.0.0.1');
    if (pathname === '/api/fruit') return searchFruit(searchParams.get('prefix'), response);
    const isAsset = path.extname(pathname) in TYPES && existsSync(path.join(folder, pathname));
    const file = path.join(folder, isAsset ? pathname : 'index.html');
    if (!existsSync(file)) return response.writeHead(404).end();
    response.writeHead(200, { 'content-type': TYPES[path.extname(file)] }).end(readFileSync(file));
  });
  onTestFinished(() => server.close().closeAllConnections());
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return `http://127.0.0.1:${server.address().port}`;
}
