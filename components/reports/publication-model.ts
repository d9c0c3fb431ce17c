import { createFormat } from '@/lib/i18n/format';
import type { Locale } from '@/lib/i18n/locales';
import { translatorFor } from '@/lib/i18n/translator';
import type { PublicationOutline, Restatement, ShareCoverage } from '@/lib/server/reports/publications';

export interface Lender {
  id: string;
  recipient: string;
  /** What its share would have to include as well, in words. */
  lacking: string | null;
}

export function lendersOf(shares: Omit<ShareCoverage, 'isCovered'>[], locale: Locale): Lender[] {
  const [t, format] = [translatorFor(locale), createFormat(locale)];
  return shares.map(({ id, recipient, lacking }) => ({
    id,
    recipient,
    lacking:
      lacking &&
      [
        ...lacking.periods.map((period) => format.period(period)),
        ...(lacking.plans ? [t('reportsTab.lenders.plans')] : []),
        ...(lacking.notes ? [t('reportsTab.lenders.notes')] : []),
      ].join(', '),
  }));
}

export function restatementTexts(restatements: Restatement[], locale: Locale): string[] {
  const [t, format] = [translatorFor(locale), createFormat(locale)];
  return restatements.map(({ kind, period: of, isPlan, change }) =>
    t(`reportsTab.changes.${change}`, {
      statement: isPlan ? t('reportsTab.changes.planned', { kind: t(`kinds.${kind}`) }) : t(`kinds.${kind}`),
      period: format.period(of),
    }),
  );
}

export function publicationModel(outline: PublicationOutline, locale: Locale) {
  const { id, title, period, author, publishedAt, withdrawnAt, isForLenders, files } = outline;
  return {
    id,
    title,
    period: createFormat(locale, 'dong', outline.isForecast ? [period] : []).period(period),
    author,
    publishedAt,
    withdrawnAt,
    isForLenders,
    files,
    lenders: lendersOf(outline.shares, locale),
    changes: restatementTexts(outline.restatements, locale),
  };
}

export type PublicationModel = ReturnType<typeof publicationModel>;
