import { foldText } from '../../core/text';

/** File systems allow 255, and the browser may add " (1)". */
const LONGEST_NAME_BYTES = 200;
const EXTENSION = /\.[a-z\d]{1,10}$/i;

/** Such as the mark that reverses text, by which "fdp.exe" reads as "exe.pdf". */
const INVISIBLE = /\p{Cf}/gu;
const UNSAFE = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}"/\\:*?<>|]/gu;

function safeName(name: string): string {
  const clean = name.replace(UNSAFE, '_').replace(INVISIBLE, '').normalize('NFC').trim();
  const extension = EXTENSION.exec(clean)?.[0] ?? '';
  const stem = clean.slice(0, clean.length - extension.length).replace(/^[. ]+/, '');
  // It stops before a character that does not fit whole.
  const { read } = new TextEncoder().encodeInto(stem, new Uint8Array(LONGEST_NAME_BYTES - extension.length));
  return (stem.slice(0, read) || 'candoi') + extension;
}

/** The Content-Disposition that saves a file under a name that a user gave. */
export function attachment(given: string): string {
  const name = safeName(given);
  const ascii = foldText(name).replace(/[^\w. -]/g, '_');
  const encoded = encodeURIComponent(name).replace(/['()]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`);
  return `attachment; filename="${ascii}"; filename*=UTF-8''${encoded}`;
}
