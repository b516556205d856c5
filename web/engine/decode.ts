// Node's TextDecoder treats windows-1252 as Latin-1, which loses the curly quotes.
const windows1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** Program text is mostly ASCII, so in UTF-16 every other byte of it is zero. */
function utf16Order(bytes: Uint8Array): 'le' | 'be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'be';
  const sample = bytes.subarray(0, 400);
  const zerosAt = (parity: number): number =>
    sample.filter((byte, i) => byte === 0 && i % 2 === parity).length;
  if (zerosAt(1) > sample.length / 4) return 'le';
  return zerosAt(0) > sample.length / 4 ? 'be' : undefined;
}

/** The text of a file saved as UTF-8, UTF-16 or Windows-1252, without its byte-order mark. */
export function decodeText(bytes: Uint8Array): string {
  const order = utf16Order(bytes);
  if (order) {
    const littleEndian = order === 'le' ? bytes : bytes.map((_, i) => bytes[i ^ 1] ?? 0);
    return new TextDecoder('utf-16le').decode(littleEndian);
  }
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return Array.from(bytes, (byte) => windows1252[byte - 0x80] ?? String.fromCharCode(byte)).join(
      '',
    );
  }
}
