import { argumentError, readCount } from '@millrace/core/kit';
import { drawings } from './drawing/drawings';
import { pageOf } from './drawing/page';
import { node } from './mechanisms/host';

/** The options of {@link serveInspector}. */
export interface ServeInspectorOptions {
  /** The port to listen on. By default, any that is free. */
  port?: number | undefined;
}

/** What {@link serveInspector} has started. */
export interface InspectorServer {
  /** The address to open. It holds the token, so whoever has it can see the names and paths of the stages. */
  readonly url: string;
  /** Stops the server, and cuts its connections. */
  close(): Promise<void>;
}

const LOOPBACK = '127.0.0.1';

/**
 * Serves the inspector for this Node process. The server is read-only, listens on loopback, answers only requests
 * with its own `Host` and the random token in its URL, and does not keep the process alive. Debugging must be on.
 *
 * @example
 * ```ts
 * import { serveInspector } from 'millrace/inspector';
 *
 * startDebugging();
 * const { url } = await serveInspector();
 * console.log(`Inspector at ${url}`);
 * ```
 */
export function serveInspector(options: ServeInspectorOptions = {}): Promise<InspectorServer> {
  if (Object(options) !== options) throw argumentError('serveInspector', 'options', 'an object', options);
  const port = readCount('serveInspector', 'port', options.port ?? 0, 0);
  if (port > 65_535) throw argumentError('serveInspector', 'port', 'at most 65535', port, RangeError);
  const process = node();
  if (!process) throw new Error('serveInspector: it needs Node. In a page, use mountInspector().');
  return listen(process, port);
}

async function listen(process: NodeJS.Process, port: number): Promise<InspectorServer> {
  const { randomBytes, timingSafeEqual } = process.getBuiltinModule('node:crypto');
  const events = process.getBuiltinModule('node:events');
  const server = process.getBuiltinModule('node:http').createServer();
  server.on('connection', (socket) => socket.unref());
  await events.once(server.listen(port, LOOPBACK), 'listening');
  server.unref();

  const host = `${LOOPBACK}:${(server.address() as { port: number }).port}`;
  const token = randomBytes(16).toString('hex');
  const nonce = randomBytes(16).toString('hex');
  const drawing = drawings();
  const isToken = (given: string): boolean =>
    /^[\da-f]{32}$/.test(given) && timingSafeEqual(Buffer.from(given), Buffer.from(token));

  server.on('request', ({ method, url = '', headers }, response) => {
    const answer = (status: number, type: string, body: string): void =>
      void response
        .writeHead(status, {
          allow: 'GET',
          'cache-control': 'no-store',
          'content-security-policy': `default-src 'none'; connect-src 'self'; script-src 'nonce-${nonce}'; style-src 'nonce-${nonce}'; frame-ancestors 'none'`,
          'content-type': `${type}; charset=utf-8`,
          'referrer-policy': 'no-referrer',
          'x-content-type-options': 'nosniff',
        })
        .end(body);
    const [path, query] = url.split('?', 2);
    // Any web page can reach loopback under a name of its own, and the browser then lets it read the answer.
    if (headers.host !== host || !isToken(new URLSearchParams(query).get('token') ?? ''))
      answer(403, 'text/plain', 'Open the URL that serveInspector() returned.');
    else if (method !== 'GET') answer(405, 'text/plain', 'The inspector is read-only.');
    else if (path === '/') answer(200, 'text/html', pageOf(nonce));
    else if (path === '/drawing') answer(200, 'application/json', JSON.stringify(drawing()));
    else answer(404, 'text/plain', 'There is no such page.');
  });

  return {
    url: `http://${host}/?token=${token}`,
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve());
        server.closeAllConnections();
      }),
  };
}
