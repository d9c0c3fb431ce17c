import { z } from 'zod';
import { METRICS } from '../../core/analysis/metrics';
import { reportOf, type Report } from '../../core/analysis/report';
import type { Locale } from '../../i18n/locales';
import type { CompanyAccess } from '../access/gate';
import { noteDownload } from '../sharing/lender-reads';
import { analysisQuery, openAsked } from './asked-analysis';
import { commaList, period } from './fields';
import { REPORT_SECTIONS, type report } from './report-schema';

export const reportQuery = analysisQuery.extend({
  periods: commaList(period).describe(
    'Only these, separated by commas. Their figures still rest on the periods before them.',
  ),
  metrics: commaList(z.enum(METRICS.map(({ id }) => id))).describe('Only these, in `metrics` and `reasons`.'),
  sections: commaList(z.enum(REPORT_SECTIONS)).describe('Only these. `periods` and `warnings` always come.'),
});

type Query = z.output<typeof reportQuery>;
type Table = Record<string, object>;

/** These go by name and then by period. The others go by period. */
const BY_NAME: readonly string[] = ['lines', 'metrics', 'reasons', 'horizontal', 'vertical'];

const only = (table: object, keys?: readonly string[]): Table =>
  Object.fromEntries(Object.entries(table).filter(([key]) => keys?.includes(key) ?? true));

function narrowed({ periods: all, ...whole }: Report, { periods, metrics, sections }: Query) {
  const asked = { ...whole, metrics: only(whole.metrics, metrics), reasons: only(whole.reasons, metrics) };
  const kept = only(
    asked,
    sections?.flatMap((name) => (name === 'metrics' ? [name, 'reasons'] : name)),
  );
  const inPeriods = (rows: object) =>
    Object.fromEntries(
      Object.entries(rows)
        .map(([name, row]) => [name, only(row, periods)] as const)
        .filter(([, row]) => !periods || Object.keys(row).length > 0),
    );
  const tables = Object.entries(kept).map(([name, table]) => [
    name,
    BY_NAME.includes(name) ? inPeriods(table) : only(table, periods),
  ]);
  return { periods: all.filter((id) => periods?.includes(id) ?? true), ...Object.fromEntries(tables) };
}

/** The report, with the warnings of the uploads that it rests on. */
export async function companyReport(
  access: CompanyAccess<'company:read'>,
  query: Query,
  locale: Locale,
): Promise<z.output<typeof report>> {
  const { analysis, figuresOf, warnings } = await openAsked(access, query, locale);
  for (const id of query.periods ?? []) figuresOf(id, 'periods');
  await noteDownload(access, { action: 'reportFetched' });
  return { ...narrowed(reportOf(analysis), query), warnings };
}
