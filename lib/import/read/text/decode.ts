import { LEGACY_ENCODINGS } from './legacy-fonts';
import { spellingScore } from './spelling';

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

const SAMPLE_WORDS = 2000;
const SAMPLE_CHARACTERS = 1_000_000;

/** Windows-1258, unless the words say otherwise. A legacy font's text stays Latin-1, to be repaired cell by cell. */
function decodeSingleBytes(bytes: Uint8Array): string {
  const latin = new TextDecoder('windows-1252').decode(bytes);
  const words: string[] = [];
  for (const [word] of latin.matchAll(/[a-z]{0,6}[¡-ÿ][a-z¡-ÿ]{0,9}/gi)) {
    if (words.push(word) === SAMPLE_WORDS) break;
  }
  const sample = words.join(' ');
  const { windows1258, tcvn3, vni } = LEGACY_ENCODINGS;
  const bestRival = Math.max(...[sample, tcvn3(sample), vni(sample)].map(spellingScore));
  return bestRival > spellingScore(windows1258(sample))
    ? latin
    : new TextDecoder('windows-1258').decode(bytes);
}

/** By the bytes, not by a declared character set, which exports often get wrong. */
export function decodeText(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes);
  try {
    return new TextDecoder(encoding, { fatal: encoding === 'utf-8' }).decode(bytes);
  } catch {
    // One stray byte does not make a UTF-8 file a legacy one, in which nearly every accent would be invalid.
    const text = new TextDecoder().decode(bytes);
    const sample = text.slice(0, SAMPLE_CHARACTERS);
    const invalid = sample.match(/\uFFFD/g)?.length ?? 0;
    const valid = sample.match(/[^\p{ASCII}\uFFFD]/gu)?.length ?? 0;
    return valid > invalid ? text : decodeSingleBytes(bytes);
  }
}
