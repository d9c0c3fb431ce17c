import { refuse } from '../refusal';
import { decodeText } from './text/decode';

export type FileType =
  | 'zip'
  | 'xls'
  | 'encrypted'
  | 'pdf'
  | 'xml'
  | 'html'
  | 'mhtml'
  | 'text'
  | 'docx'
  | 'archive'
  | 'image'
  | 'binary';

const SIGNATURES: readonly (readonly [FileType, RegExp])[] = [
  ['zip', /^504b0304/],
  // The container of Excel 95 to 2003, or the bare records that older accounting programs write.
  ['xls', /^d0cf11e0|^09(000[46]|0[24]06|08(08|10))00/],
  ['image', /^(89504e47|ffd8ff|49492a00|4d4d002a|47494638)/],
  ['archive', /^(52617221|377abcaf|1f8b08)/],
  ['docx', /^7b5c727466/],
];

export const asBuffer = (bytes: Uint8Array): Buffer =>
  Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);

export const refuseType = (file: string, type: string): never =>
  refuse('unsupportedFileType', { place: { file }, values: { type } });

/** Excel's old container also holds Word documents, and new workbooks that have a password. */
function typeInContainer(buffer: Buffer): FileType {
  // As bytes: Node's search for UTF-16 text can loop for ever at an odd address, which a message's bytes may have.
  const hasStream = (name: string) => buffer.includes(Buffer.from(`${name}\0`, 'utf16le'));
  if (hasStream('EncryptedPackage')) return 'encrypted';
  return hasStream('WordDocument') && !hasStream('Workbook') ? 'docx' : 'xls';
}

const HTML_ELEMENT =
  /<(!doctype html|html|table|meta|head|body|div|style|h[1-6]|p|br|center|font|span|b|form|link|script|title)[\s>/]/i;

function typeOfMarkup(start: string): FileType | undefined {
  const body = start.replace(/<\?[^>]*>|<!--[^]*?-->/g, '').trimStart();
  if (/^[^<]{0,8}</.test(body) && HTML_ELEMENT.exec(body)?.index === body.indexOf('<')) return 'html';
  if (/^[^<]{0,8}<[?!a-z]/i.test(start.trimStart())) return 'xml';
  return /<table[\s>][^]*<t[rd][\s>]/i.test(start) ? 'html' : undefined;
}

/** By the bytes alone: names lie, and `.xls` is given to HTML as often as to workbooks. */
export function fileTypeOf(bytes: Uint8Array): FileType {
  const buffer = asBuffer(bytes);
  const head = buffer.subarray(0, 8).toString('hex');
  const signed = SIGNATURES.find(([, signature]) => signature.test(head))?.[0];
  if (signed) return signed === 'xls' ? typeInContainer(buffer) : signed;
  if (buffer.subarray(0, 1024).includes('%PDF-')) return 'pdf';

  const start = decodeText(bytes.subarray(0, 4096));
  if (/^mime-version:/im.test(start) && /multipart\/related|text\/html/i.test(start)) return 'mhtml';
  const controls = start.match(/[^\P{Cc}\t\r\n]/gu)?.length ?? 0;
  return typeOfMarkup(start) ?? (controls > start.length / 20 ? 'binary' : 'text');
}
