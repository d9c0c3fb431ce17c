import type { ComposedReport } from '../reports/compose';
import type { DocumentFormat } from '../reports/options';

export type { ComposedReport };

/** Each format's libraries are loaded only when it is asked for. */
export async function renderReport(format: DocumentFormat, report: ComposedReport): Promise<Uint8Array> {
  if (format === 'pdf') return (await import('./pdf')).writePdf(report.document);
  if (format === 'docx') return (await import('./word')).writeWord(report.document);
  return (await import('./workbook')).writeWorkbook(report);
}
