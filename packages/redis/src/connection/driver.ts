/** A command, with the key that decides which node of a Cluster gets it. */
export interface Command {
  readonly key: string;
  readonly args: string[];
}

/** One connection. It never reconnects, never sends a command twice, and adds no prefix to keys. */
export interface Connection {
  connect(): Promise<unknown>;
  send(command: Command): Promise<unknown>;
  close(): void;
}

/** What differs between the clients. */
export interface Driver {
  readonly keyPrefix: string;
  /** `onError` gets the client's error events, which may say more than a failed `connect` does. */
  create(onError: (error: unknown) => void): Connection;
}

/** A Lua script as a command. Redis keeps it compiled, and sending the text spares handling `NOSCRIPT`. */
export function script(lua: string, keys: string[], args: string[]): Command {
  return { key: keys[0], args: ['eval', lua, String(keys.length), ...keys, ...args] };
}
