/** Typed arrays have the machine's byte order, and WebAssembly runs on little-endian ones. */
export const littleEndian = (words: number[]): Uint32Array => Uint32Array.from(words);

/** Text goes in as UTF-8. */
export function joinBytes(...parts: (string | ArrayBufferView)[]): Uint8Array<ArrayBuffer> {
  const pieces = parts.map((part) =>
    typeof part === 'string'
      ? new TextEncoder().encode(part)
      : new Uint8Array(part.buffer, part.byteOffset, part.byteLength),
  );
  const whole = new Uint8Array(pieces.reduce((sum, piece) => sum + piece.length, 0));
  let at = 0;
  for (const piece of pieces) {
    whole.set(piece, at);
    at += piece.length;
  }
  return whole;
}
