// The platform's zlib. Its checksum is what tells a damaged link from one with different code.

/** Compresses bytes, and writes them as base64url with no padding. */
export async function deflate(content: Blob): Promise<string> {
  const compressed = new Response(content.stream().pipeThrough(new CompressionStream('deflate')));
  const bytes = new Uint8Array(await compressed.arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  return base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

/** The text that `deflate` was given. It rejects if the payload is damaged or holds over `mostBytes`. */
export async function inflate(payload: string, mostBytes: number): Promise<string> {
  const binary = atob(payload.replaceAll('-', '+').replaceAll('_', '/'));
  let size = 0;
  const limit = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, output) {
      size += chunk.length;
      if (size > mostBytes) throw new RangeError(`The payload holds more than ${mostBytes} bytes.`);
      output.enqueue(chunk);
    },
  });
  const compressed = new Blob([Uint8Array.from(binary, (character) => character.charCodeAt(0))]).stream();
  return new Response(compressed.pipeThrough(new DecompressionStream('deflate')).pipeThrough(limit)).text();
}
