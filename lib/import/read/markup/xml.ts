import { refuse } from '../../refusal';
import { refuseType } from '../file-type';
import type { Sheets } from '../sheets';
import { readOds } from './ods';
import { readSpreadsheetMl } from './spreadsheet-ml';
import { readTaxFiling } from './tax-filing';

const READER_OF_ROOT = new Map([
  ['HSoThueDTu', readTaxFiling],
  ['Workbook', readSpreadsheetMl],
  ['document', readOds],
]);

export function readXml(xml: string, sheets: Sheets): void {
  const { file } = sheets;
  if (/<!(doctype|entity)/i.test(xml)) refuse('doctype', { place: { file } });
  const prolog = xml.slice(0, 10_000).replace(/<!--[^]*?-->/g, '');
  const root = /<(?:[\w.-]{1,40}:)?([a-z][\w.-]*)/i.exec(prolog)?.[1] ?? '';
  (READER_OF_ROOT.get(root) ?? refuseType(file, 'xml'))(xml, sheets);
}
