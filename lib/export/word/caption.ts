import { SequentialIdentifier, type Paragraph } from 'docx';
import { translatorFor } from '../../i18n/translator';
import type { ReportDocument } from '../../reports/document';
import { paragraph, run, unbroken, unitRun } from './text';

/** Its number is a field, so that Word can renumber it and refer to it. A brief report numbers nothing. */
export function caption(
  { layout, locale }: ReportDocument,
  countedAs: 'table' | 'chart' | null,
  title: string,
  unit: string | null,
): Paragraph {
  const t = translatorFor(locale);
  const label = countedAs && layout === 'full' && t(`word.${countedAs}`);
  return paragraph('Caption', [
    ...(label ? [run(`${label} `), new SequentialIdentifier(label), run('. ')] : []),
    run(title),
    ...(unit ? [unitRun(`  ${unbroken(t('common.unit', { unit }))}`)] : []),
  ]);
}
