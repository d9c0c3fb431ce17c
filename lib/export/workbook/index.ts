import ExcelJS from 'exceljs';
import type { ComposedReport } from '../render-report';
import { printable } from '../text-width';
import { drawReport } from './report-sheet';

export async function writeWorkbook({ document }: ComposedReport): Promise<Uint8Array> {
  const workbook = new ExcelJS.Workbook();
  workbook.title = printable(document.title);
  workbook.creator = workbook.lastModifiedBy = printable(document.author ?? 'Candoi');
  workbook.created = workbook.modified = new Date(document.createdAt);
  await drawReport(workbook, document);
  return new Uint8Array(await workbook.xlsx.writeBuffer());
}
