import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import path from 'node:path';
import { onTestFinished } from 'vitest';

/** A socket that passes everything on to a site's server, and cuts a connection at the moment asked for. */
export async function startRelay(site) {
  const address = { path: path.join(site.folder, 'relay') };
  const sockets = new Set();
  let trap;
  let ban;

  const listener = createServer((client) => {
    const server = connect(site.address.path);
    const cut = () => [client, server].forEach((socket) => socket.destroy());
    const spring = () => {
      cut();
      trap.resolve();
      trap = undefined;
    };
    let request = '';
    client.on('data', (chunk) => {
      request = chunk.toString('latin1');
      if (ban?.test(request)) cut();
      else if (trap && !trap.reply && trap.request.test(request)) spring();
      else server.write(chunk);
    });
    server.on('data', (chunk) => {
      if (trap?.reply && trap.request.test(request) && trap.reply.test(chunk.toString('latin1'))) spring();
      else client.write(chunk);
    });
    for (const socket of [client, server]) sockets.add(socket.on('error', cut).on('close', cut));
  });
  await once(listener.listen(address.path), 'listening');
  onTestFinished(() => {
    listener.close();
    for (const socket of sockets) socket.destroy();
  });

  return {
    address,
    /** Cuts once, so that the server never gets the next request that matches. */
    loseRequest: (request) => new Promise((resolve) => (trap = { request, resolve })),
    /** The same for every such request, until the function that it returns is called. */
    loseAll(request) {
      ban = request;
      return () => (ban = undefined);
    },
    /** Cuts once, after the server has run such a request, so that the client never gets the reply. */
    loseReply: (request, reply = /./) => new Promise((resolve) => (trap = { request, reply, resolve })),
  };
}
