import { decodeText } from './decode';

export type FileType = 'zip' | 'text' | 'xls' | 'encrypted' | 'pdf' | 'xml' | 'html' | 'image' | 'binary';

const SIGNATURES: readonly (readonly [FileType, string])[] = [
  ['zip', '504b0304'],
  ['xls', 'd0cf11e0'],
  ['pdf', '25504446'],
  ['image', '89504e47'],
  ['image', 'ffd8ff'],
  ['image', '49492a00'],
];

/** A password-protected workbook is an old-style container around this one stream. */
const ENCRYPTED_STREAM = Buffer.from('EncryptedPackage', 'utf16le');

export const asBuffer = (bytes: Uint8Array): Buffer =>
  Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);

/** By the bytes alone: names lie, and `.xls` is given to HTML as often as to workbooks. */
export function fileTypeOf(bytes: Uint8Array): FileType {
  const buffer = asBuffer(bytes);
  const head = buffer.subarray(0, 4).toString('hex');
  const signed = SIGNATURES.find(([, signature]) => head.startsWith(signature))?.[0];
  if (signed) return signed === 'xls' && buffer.includes(ENCRYPTED_STREAM) ? 'encrypted' : signed;

  const start = decodeText(bytes.subarray(0, 4096));
  if (/^\W{0,8}<(!doctype html|html|table|meta|head|body|div|style)\b/i.test(start)) return 'html';
  if (/^[^<]{0,8}<[?a-z]/i.test(start)) return 'xml';
  const controls = start.match(/[^\P{Cc}\t\r\n]/gu)?.length ?? 0;
  return controls > start.length / 20 ? 'binary' : 'text';
}
