import { MAX_SHEETS } from '../../limits';
import { refuse } from '../../refusal';
import type { Sheets } from '../sheets';
import { decodeText } from '../text/decode';
import { openWorkbook } from './parts';
import { cellsIn, keyOf, mergesIn } from './worksheet';

/**
 * The values of an .xlsx. The spreadsheet library would build every cell before a limit could apply,
 * round whole numbers past 2^53, and give a formula with no result as zero.
 */
export function readXlsx(main: string, entries: ReadonlyMap<string, Buffer>, sheets: Sheets): void {
  const parts = new Map([...entries].map(([name, bytes]) => [name.toLowerCase(), bytes]));
  const read = (name: string) => decodeText(parts.get(name.toLowerCase()) ?? new Uint8Array());
  const workbook = openWorkbook(main, read, sheets);
  if (workbook.worksheets.length > MAX_SHEETS) sheets.refuseAbove('tooManySheets', MAX_SHEETS);
  const distinctParts = new Set(workbook.worksheets.map(({ part }) => part.toLowerCase()));
  if (distinctParts.size < Math.max(1, workbook.worksheets.length))
    refuse('damagedFile', { place: { file: sheets.file } });

  let total = 0;
  const worksheets = workbook.worksheets.map(({ name, part }) => {
    const xml = read(part);
    const cells = cellsIn(xml, workbook, sheets, (count) => sheets.checkCount(total + count));
    total += cells.length;
    return { name, cells, merges: mergesIn(xml, sheets) };
  });
  // Programs that write formulas without computing them store nothing, or a zero, for every one.
  const isComputed = worksheets.some(({ cells }) =>
    cells.some(({ isFormula, content }) => isFormula && content?.text && content.text !== '0'),
  );

  for (const { name, cells, merges } of worksheets) {
    sheets.open(name);
    for (const { row, column, content, isFormula } of cells) {
      if (!content || (isFormula && !isComputed && content.type !== 'text'))
        sheets.addUncomputed(row, column);
      else sheets.add(row, column, content, merges.get(keyOf(row, column)));
    }
  }
}
