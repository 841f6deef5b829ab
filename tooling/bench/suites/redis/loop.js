// Reads a batch, handles it in order, and sends one acknowledgement together with the next read.
import { group, IN_FLIGHT, key } from './stream.js';

export { fill, unfinished } from './stream.js';

export async function drain(client, size, handle) {
  const { read, ack } = client.call ? onIoRedis(client) : onRedis(client);
  let acknowledged;
  for (let done = 0; done < size;) {
    const [entries] = await Promise.all([read(), acknowledged]);
    for (const { message } of entries) await handle(message);
    acknowledged = ack(entries.map(({ id }) => id));
    done += entries.length;
  }
  await acknowledged;
}

const onIoRedis = (client) => ({
  async read() {
    const [[, rows]] = await client.xreadgroup(
      'GROUP',
      group,
      'loop',
      'COUNT',
      IN_FLIGHT,
      'STREAMS',
      key,
      '>',
    );
    return rows.map(([id, list]) => {
      const message = {};
      for (let i = 0; i < list.length; i += 2) message[list[i]] = list[i + 1];
      return { id, message };
    });
  },
  ack: (ids) => client.xack(key, group, ids),
});

const onRedis = (client) => ({
  read: async () =>
    (await client.xReadGroup(group, 'loop', { key, id: '>' }, { COUNT: IN_FLIGHT }))[0].messages,
  ack: (ids) => client.xAck(key, group, ids),
});
