import type { FileContent } from '../types/model.ts';

// Node's decoder reads Windows-1252 as Latin-1, which differs in just these 32 characters.
const WINDOWS_1252_FROM_128 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

function utf16Order(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | null {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  // Without a mark, the zero half of each plain character gives it away.
  const zeros = [0, 0];
  const head = bytes.subarray(0, 400);
  head.forEach((byte, i) => (zeros[i % 2] += byte === 0 ? 1 : 0));
  if (Math.max(...zeros) < head.length / 4 || head.length < 2) return null;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

function decodeBytes(bytes: Uint8Array): string {
  const order = utf16Order(bytes);
  if (order) return new TextDecoder(order).decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder('latin1')
      .decode(bytes)
      .replace(/[\x80-\x9f]/g, (character) => WINDOWS_1252_FROM_128[character.charCodeAt(0) - 128]);
  }
}

/** A file's text, whether it was saved as UTF-8, UTF-16 or Windows-1252, with LF line ends. */
export function decodeText(content: FileContent): string {
  const text = typeof content === 'string' ? content : decodeBytes(content);
  return text
    .replace(/^\uFEFF+/, '')
    .replace(/\r+\n?/g, (end) => (end.endsWith('\n') ? '\n' : '\n'.repeat(end.length)));
}
