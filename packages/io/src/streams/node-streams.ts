/** Node's `stream` module. It is not imported, so that this package loads in a browser. */
export function nodeStreams(caller: string): typeof import('node:stream') {
  const streams = (globalThis.process as Partial<NodeJS.Process> | undefined)?.getBuiltinModule?.(
    'node:stream',
  );
  if (!streams) throw new TypeError(`${caller}: this host has no Node streams. Use a web stream.`);
  return streams;
}

/** What to destroy a Node stream with. It would take a falsy error for no error at all. */
export function asNodeError(error: unknown): Error {
  return (
    (error as Error | undefined) || new Error(`The stream failed with ${String(error)}`, { cause: error })
  );
}
