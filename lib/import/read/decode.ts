type Encoding = 'utf-16le' | 'utf-16be' | 'utf-8';

/** Without a byte-order mark, UTF-16 shows in the zero high bytes of digits and Latin letters. */
function encodingOf(bytes: Uint8Array): Encoding {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const start = bytes.subarray(0, 1024);
  const zerosAt = (parity: number) => start.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  if (zerosAt(1) > start.length / 4) return 'utf-16le';
  return zerosAt(0) > start.length / 4 ? 'utf-16be' : 'utf-8';
}

export function decodeText(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes);
  try {
    return new TextDecoder(encoding, { fatal: encoding === 'utf-8' }).decode(bytes);
  } catch {
    // One stray byte does not make a UTF-8 file a legacy one, in which nearly every accent would be invalid.
    const text = new TextDecoder().decode(bytes);
    const invalid = text.match(/\uFFFD/g)?.length ?? 0;
    const valid = text.match(/[^\p{ASCII}\uFFFD]/gu)?.length ?? 0;
    return valid > invalid ? text : new TextDecoder('windows-1258').decode(bytes);
  }
}
