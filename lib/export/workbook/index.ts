import ExcelJS from 'exceljs';
import { openSource } from '../../reports/source';
import type { ComposedReport } from '../render-report';
import { printable } from '../text-width';
import { drawSheets } from './draw-sheets';
import { Model } from './model/model';
import { drawReport } from './report-sheet';
import { sheetsOf } from './sheets';

export async function writeWorkbook({ document, source, options }: ComposedReport): Promise<Uint8Array> {
  const workbook = new ExcelJS.Workbook();
  workbook.title = printable(document.title);
  workbook.creator = workbook.lastModifiedBy = printable(document.author ?? 'Candoi');
  workbook.created = workbook.modified = new Date(document.createdAt);
  await drawReport(workbook, document);
  const view = openSource(source, options)!;
  drawSheets(workbook, sheetsOf(new Model(view, source)), document, view);
  return new Uint8Array(await workbook.xlsx.writeBuffer());
}
