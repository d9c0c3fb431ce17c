import { messagesFor, type Messages } from '@/lib/i18n/translator';
import type { ReportDocument } from '@/lib/reports/document';

/** A report with the words that surround its tables and charts, which are in its language and not the reader's. */
export interface ShownReport {
  document: ReportDocument;
  words: Pick<Messages, 'common' | 'verdicts'>;
  contentsLabel: string;
}

const withoutTraces = (document: ReportDocument): ReportDocument =>
  JSON.parse(
    JSON.stringify(document, (key, value) => (key === 'trace' || key === 'tracePage' ? undefined : value)),
  );

/** A trace works a figure out from the whole dossier as it is today, so it only suits a report that does the same. */
export function shownReport(document: ReportDocument, { isTraced }: { isTraced: boolean }): ShownReport {
  const { common, verdicts, reportsTab } = messagesFor(document.locale);
  return {
    document: isTraced ? document : withoutTraces(document),
    words: { common, verdicts },
    contentsLabel: reportsTab.contents,
  };
}
