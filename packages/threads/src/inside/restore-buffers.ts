/**
 * Makes `Buffer`s again of what cloning has turned into plain `Uint8Array`s. A clone keeps shared references, so
 * a list that crossed in the same message as the values names the very arrays that are in them.
 */
export function restoreBuffers(nodeBuffers: readonly Uint8Array[]): void {
  const { Buffer } = globalThis as Partial<typeof globalThis>;
  if (Buffer) for (const bytes of nodeBuffers) Object.setPrototypeOf(bytes, Buffer.prototype as object);
}
