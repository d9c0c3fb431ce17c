import type { ReportDocument } from '../reports/document';
import type { DocumentFormat, ReportOptions } from '../reports/options';
import type { ReportSource } from '../reports/source';

/** The workbook's formulas come from the source; the other formats need the document alone. */
export interface ComposedReport {
  document: ReportDocument;
  source: ReportSource;
  options: ReportOptions;
}

export const MEDIA_TYPES: Record<DocumentFormat, string> = {
  pdf: 'application/pdf',
  docx: 'application/vnd.openxmlformats-officedocument.wordprocessingml.document',
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
};

/** Each format's libraries are loaded only when it is asked for. */
export async function renderReport(format: DocumentFormat, report: ComposedReport): Promise<Uint8Array> {
  if (format === 'pdf') return (await import('./pdf')).writePdf(report.document);
  if (format === 'docx') return (await import('./word')).writeWord(report.document);
  return (await import('./workbook')).writeWorkbook(report);
}
