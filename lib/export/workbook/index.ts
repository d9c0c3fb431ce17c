import ExcelJS from 'exceljs';
import { openSource } from '../../reports/source';
import type { ComposedReport } from '../render-report';
import { printable } from '../text-width';
import { drawSheets } from './draw-sheets';
import { Model } from './model/model';
import { formulaWriter } from './places';
import { liveTables } from './report/live-tables';
import { drawReport } from './report/sheet';
import { sheetsOf } from './sheets';

/** The report, then its statements and settings as inputs and its analysis as formulas over them. See docs/workbook.md. */
export async function writeWorkbook({ document, source, options }: ComposedReport): Promise<Uint8Array> {
  const workbook = new ExcelJS.Workbook();
  workbook.title = printable(document.title);
  workbook.creator = workbook.lastModifiedBy = printable(document.author ?? 'Candoi');
  workbook.created = workbook.modified = new Date(document.createdAt);

  const view = openSource(source, options)!;
  const model = new Model(view, source);
  const tables = liveTables(model, document);
  const sheets = sheetsOf(
    model,
    [...tables.values()].flatMap((cells) => [...cells.values()]),
  );
  const written = formulaWriter(sheets, document.locale);
  await drawReport(workbook, document, { tables, written, format: view.format });
  drawSheets(workbook, sheets, document, view, written);
  return new Uint8Array(await workbook.xlsx.writeBuffer());
}
