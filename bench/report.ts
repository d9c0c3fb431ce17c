import { writePdf } from '../lib/export/pdf';
import { importFiles, type InputFile } from '../lib/import';
import { composeReport } from '../lib/reports/compose';
import { sourceFromFiles } from '../lib/reports/from-files';
import { reportOptions } from '../lib/reports/options';
import { medianMilliseconds } from './timing';

/** The full analysis of the last five years, from stored statements to the PDF's bytes. */
export async function timePdf(file: InputFile): Promise<{ first: number; warm: number }> {
  const imported = await importFiles([file]);
  if (!imported.ok) throw new Error(`The benchmark's file was refused: ${imported.refusal.code}`);
  const source = sourceFromFiles(
    imported.draft.statements,
    { costOfEquity: '0.135' },
    {
      company: { name: 'Benchmark', taxCode: null },
      issuer: null,
      author: null,
      createdAt: '2026-01-01T00:00:00.000Z',
      worksheets: [],
    },
  );
  const write = async () => {
    const report = await composeReport(source, reportOptions.parse({ template: 'full', periods: 5 }));
    if (!report) throw new Error('The benchmark’s company has no report');
    await writePdf(report.document);
  };
  const [first] = await medianMilliseconds([write], 0, 1);
  const [warm] = await medianMilliseconds([write], 0, 5);
  return { first: first!, warm: warm! };
}
