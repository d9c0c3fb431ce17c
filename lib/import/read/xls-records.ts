import { MAX_CELLS } from '../limits';
import { refuse } from '../refusal';
import { asBuffer } from './file-type';
import type { Sheets } from './sheets';
import { workbookStreamOf } from './xls-container';

const BEGINNINGS = new Set([0x0009, 0x0209, 0x0409, 0x0809]);
const END = 0x000a;
const PADDING = 0x0000;
const PASSWORD = 0x002f;
const CELLS = new Set([0x0003, 0x0004, 0x0006, 0x00fd, 0x0203, 0x0204, 0x027e]);
const ROW_OF_NUMBERS = 0x00bd;

/** The library visits every cell that a link or its tooltip covers. They become a record that it skips. */
const LINKS = new Set([0x01b8, 0x0800]);
const SKIPPED = 0x00e2;

function streamOf(file: Buffer): Buffer | null {
  try {
    return file[0] === 0x09 ? Buffer.from(file) : workbookStreamOf(file);
  } catch {
    return null;
  }
}

/** The records of an .xls, once it is certain that they are whole: the library hangs on one that is cut short. */
export function checkedRecords(bytes: Uint8Array, sheets: Sheets): Buffer {
  const place = { file: sheets.file };
  const stream = streamOf(asBuffer(bytes)) ?? refuse('damagedFile', { place });
  let [at, depth, cells] = [0, 0, 0];
  while (at + 4 <= stream.length) {
    const [type, length] = [stream.readUInt16LE(at), stream.readUInt16LE(at + 2)];
    if (BEGINNINGS.has(type)) depth++;
    else if (depth === 0 && type !== PADDING) break;
    else if (type === END) depth--;
    else if (type === PASSWORD) refuse('passwordProtected', { place });
    else if (LINKS.has(type)) stream.writeUInt16LE(SKIPPED, at);
    cells += type === ROW_OF_NUMBERS ? length / 6 - 1 : Number(CELLS.has(type));
    at += 4 + length;
  }
  if (at === 0 || depth > 0) refuse('damagedFile', { place });
  if (cells > MAX_CELLS) sheets.refuseAbove('tooManyCells', MAX_CELLS);
  return stream.subarray(0, at);
}
