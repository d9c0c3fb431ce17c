import { MAX_CELLS, MAX_ROWS } from '../limits';
import { refuse } from '../refusal';
import { readArchive } from './archive';
import { refuseType } from './file-type';
import type { Sheets } from './sheets';

const WORKSHEET = /^xl\/worksheets\/[^/]+\.xml$/i;
const WANTED = new RegExp(`${WORKSHEET.source}|^(mimetype|content\\.xml|META-INF/manifest\\.xml)$`, 'i');

/** How a formula ends when no result is stored with it. */
const NO_RESULT = ['</f></c>', '</f><v/>', '</f><v />', '</f><v></v>'];

function occurrences(xml: Buffer, text: string, most: number): number {
  let count = 0;
  for (let at = xml.indexOf(text); at >= 0 && count <= most; at = xml.indexOf(text, at + 1)) count++;
  return count;
}

const columnNumber = (letters: string) =>
  [...letters].reduce((sum, each) => sum * 26 + parseInt(each, 36) - 9, 0);

/** The library makes a cell for every place that a link covers, which may be the whole sheet. */
function linkedCells(xml: Buffer): number {
  const start = xml.indexOf('hyperlink ');
  if (start < 0) return 0;
  const ranges = /hyperlink [^<>]{0,2000}?ref=["']\$?([A-Z]+)\$?(\d+):\$?([A-Z]+)\$?(\d+)/g;
  let cells = 0;
  for (const [, left, top, right, bottom] of xml.toString('latin1', start).matchAll(ranges)) {
    cells += Math.abs((columnNumber(right!) - columnNumber(left!) + 1) * (Number(bottom) - Number(top) + 1));
  }
  return cells;
}

/** The library builds every cell before we see the first, so they are counted in the XML beforehand. */
function checkSize(worksheets: readonly Buffer[], sheets: Sheets): void {
  const total = (count: (xml: Buffer) => number) => worksheets.reduce((sum, xml) => sum + count(xml), 0);
  const ends = ['</c>', ':c>'];
  const cells = total((xml) =>
    ends.reduce((sum, end) => sum + occurrences(xml, end, MAX_CELLS), linkedCells(xml)),
  );
  if (cells > MAX_CELLS) sheets.refuseAbove('tooManyCells', MAX_CELLS);
  if (total((xml) => occurrences(xml, '</c></row>', MAX_ROWS)) > MAX_ROWS)
    sheets.refuseAbove('tooManyRows', MAX_ROWS);
}

export async function readZip(bytes: Uint8Array, sheets: Sheets): Promise<void> {
  const { file } = sheets;
  const entries = await readArchive(file, bytes, WANTED);
  const has = (pattern: RegExp) => [...entries.keys()].some((name) => pattern.test(name));

  if (has(/^xl\/workbook\d*\.(xml|bin)$/i)) {
    const worksheets = [...entries].flatMap(([name, xml]) => (WORKSHEET.test(name) ? [xml] : []));
    checkSize(worksheets, sheets);
    const mayLackResults = worksheets.some((xml) => NO_RESULT.some((end) => xml.includes(end)));
    return (await import('./excel')).readXlsx(bytes, sheets, mayLackResults);
  }
  if (entries.get('META-INF/manifest.xml')?.includes('encryption-data'))
    refuse('passwordProtected', { place: { file } });
  if (has(/^word\//) || entries.get('mimetype')?.includes('opendocument.text')) refuseType(file, 'docx');
  const content = entries.get('content.xml') ?? refuseType(file, 'zip');
  (await import('./markup/ods')).readOds(content.toString(), sheets);
}
