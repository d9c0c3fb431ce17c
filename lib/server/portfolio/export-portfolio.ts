import { fileName } from '../../export/tables/file-name';
import { longCsv, longXlsx } from '../../export/tables/long-table';
import type { Locale } from '../../i18n/locales';
import { queryText, type PortfolioQuery } from '../../tabs/portfolio/query';
import { exportTable } from '../../tabs/portfolio/export-table';
import type { Access } from '../access/gate';
import { record } from '../audit/record';
import { todayInVietnam } from '../covenants/today';
import { db } from '../db';
import { AppError } from '../errors';
import { spendTry, type Limit } from '../rate-limit';
import { readPortfolio } from './read-portfolio';

const EXPORTS: Limit = { name: 'portfolio-export', tries: 30, minutes: 10 };

/** Every page of the filtered list. A file outlives a notice, so there is none while figures are pending. */
export async function exportPortfolio(
  access: Access<'reports:export'>,
  query: PortfolioQuery,
  format: 'xlsx' | 'csv',
  locale: Locale,
) {
  await spendTry(EXPORTS, access.userId);
  const portfolio = await readPortfolio(access, query, 'all');
  const { pending } = portfolio.progress;
  if (pending > 0) throw AppError.quoting('portfolioPending', { count: pending });
  const today = todayInVietnam();
  const table = exportTable(portfolio, { workspaceName: access.workspaceName, today }, locale);
  const bytes = await (format === 'csv' ? longCsv : longXlsx)(table);
  const name = fileName([table.title, today], format);
  await record(db, access, {
    action: 'portfolioExported',
    subject: name,
    after: { portfolioCompanies: portfolio.companies.length, portfolioQuery: queryText(portfolio.query) },
  });
  return { name, bytes };
}
