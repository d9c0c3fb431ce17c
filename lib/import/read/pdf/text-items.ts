import { constants, inflateSync } from 'node:zlib';
import { getDocumentProxy } from 'unpdf';
import { MAX_CELLS, MAX_PAGES, MAX_READING_SECONDS, MAX_UNPACKED_BYTES, toMegabytes } from '../../limits';
import { refuse } from '../../refusal';
import { asBuffer } from '../file-type';
import type { Sheets } from '../sheets';

/** A run of text on a page that has been turned upright. `y` is its baseline, and grows downwards. */
export interface Item {
  text: string;
  left: number;
  right: number;
  y: number;
  size: number;
}

interface DrawnText {
  str: string;
  width: number;
  transform: number[];
}

/** Far more than a page of small print drawn letter by letter. */
const MOST_ITEMS_ON_A_PAGE = 50_000;

/** How far, in radians, a scan's text may lean and still count as level. */
const GREATEST_TILT = 0.1;

/** What even an empty stream counts for, which bounds their number. */
const LEAST_STREAM_BYTES = 2048;

/** PDF.js inflates a stream whole, whatever its size, so the sizes are tried first. Pictures are never unpacked. */
function checkUnpackedSize(file: string, pdf: Buffer): void {
  let room = MAX_UNPACKED_BYTES;
  const tooLarge = () =>
    refuse('unpackedTooLarge', { place: { file }, values: { limit: toMegabytes(MAX_UNPACKED_BYTES) } });
  for (let at = pdf.indexOf('stream'); at >= 0; at = pdf.indexOf('stream', at + 1)) {
    const dictionary = pdf
      .toString('latin1', Math.max(0, at - 400), at)
      .split(/\bobj\b/)
      .at(-1)!;
    if (dictionary.endsWith('end') || /\/Subtype\s*\/Image/.test(dictionary)) continue;
    room -= LEAST_STREAM_BYTES;
    if (room < 0) tooLarge();
    let data = pdf.subarray(at + (pdf[at + 6] === 0x0d && pdf[at + 7] === 0x0a ? 8 : 7));
    try {
      while (data.length > 2 && data[0]! % 16 === 8 && data.readUInt16BE() % 31 === 0) {
        data = inflateSync(data, { maxOutputLength: Math.max(1, room), finishFlush: constants.Z_SYNC_FLUSH });
        room -= data.length;
      }
    } catch (error) {
      if (error instanceof RangeError) tooLarge();
    }
  }
}

/** Turns the page so that most of its text is level. What runs another way is a stamp or a watermark. */
function upright(drawn: readonly DrawnText[]): Item[] {
  const angleOf = ({ transform: [a = 1, b = 0] }: DrawnText) => Math.atan2(b, a);
  const isAlong = (text: DrawnText, angle: number) =>
    Math.cos(angleOf(text) - angle) > Math.cos(GREATEST_TILT);
  const level = [0, 1, 2, 3]
    .map((turns) => drawn.filter((text) => isAlong(text, (turns * Math.PI) / 2)))
    .reduce((most, each) => (each.length > most.length ? each : most));
  const angle = level.map(angleOf).sort((a, b) => a - b)[level.length >> 1] ?? 0;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return level
    .map(({ str, width, transform: [, , c = 0, d = 0, x = 0, y = 0] }) => {
      const left = x * cos + y * sin;
      return {
        text: str,
        left,
        right: left + width,
        y: x * sin - y * cos,
        size: Math.abs(d * cos - c * sin),
      };
    })
    .filter(({ left, right, y, size }) => Number.isFinite(left + right + y + size) && size > 0);
}

async function openPdf(file: string, bytes: Uint8Array) {
  try {
    // A copy, because PDF.js takes the buffer for itself.
    return await getDocumentProxy(new Uint8Array(bytes), {
      verbosity: 0,
      useSystemFonts: false,
      stopAtErrors: true,
    });
  } catch (error) {
    const isLocked = error instanceof Error && error.name === 'PasswordException';
    return refuse(isLocked ? 'passwordProtected' : 'damagedFile', { place: { file } });
  }
}

/** The text of each page, or null for a damaged page. Nothing is drawn, and no script or link in the file is run. */
export async function readPages(bytes: Uint8Array, sheets: Sheets): Promise<(Item[] | null)[]> {
  const place = { file: sheets.file };
  const deadline = Date.now() + MAX_READING_SECONDS * 1000;
  checkUnpackedSize(sheets.file, asBuffer(bytes));
  const pdf = await openPdf(sheets.file, bytes);

  async function drawnOn(number: number): Promise<DrawnText[] | null> {
    const drawn: DrawnText[] = [];
    try {
      const page = await pdf.getPage(number);
      // Normalising would turn the signs that legacy fonts use as letters into other signs.
      const reader = page.streamTextContent({ disableNormalization: true }).getReader();
      while (drawn.length <= MOST_ITEMS_ON_A_PAGE && Date.now() < deadline) {
        const chunk: ReadableStreamReadResult<{ items: DrawnText[] }> = await reader.read();
        if (chunk.done) return drawn;
        for (const item of chunk.value.items) if (item.str.trim()) drawn.push(item);
      }
      await reader.cancel(new Error('Past a limit'));
    } catch {
      return null;
    }
    if (drawn.length > MOST_ITEMS_ON_A_PAGE) sheets.refuseAbove('tooManyCells', MAX_CELLS);
    return refuse('readingTooSlow', { place, values: { seconds: MAX_READING_SECONDS } });
  }

  try {
    if (pdf.numPages > MAX_PAGES) refuse('tooManyPages', { place, values: { limit: MAX_PAGES } });
    const pages: (Item[] | null)[] = [];
    for (let number = 1; number <= pdf.numPages; number++) {
      const drawn = await drawnOn(number);
      sheets.count(drawn?.length ?? 0);
      pages.push(drawn && upright(drawn));
    }
    return pages;
  } finally {
    await pdf.destroy();
  }
}
