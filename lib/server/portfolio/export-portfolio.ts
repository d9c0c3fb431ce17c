import { csvOf } from '../../export/tables/csv';
import { fileName } from '../../export/tables/file-name';
import { xlsxOf } from '../../export/tables/xlsx';
import type { Locale } from '../../i18n/locales';
import { queryText, type PortfolioQuery } from '../../tabs/portfolio/query';
import { portfolioSheet } from '../../tabs/portfolio/sheet';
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
  const sheet = portfolioSheet(portfolio, { workspaceName: access.workspaceName, today }, locale);
  const bytes =
    format === 'csv' ? Buffer.from(csvOf(sheet)) : new Uint8Array(await (await xlsxOf(sheet)).arrayBuffer());
  const name = fileName([sheet.title, today], format);
  await record(db, access, {
    action: 'portfolioExported',
    subject: name,
    after: { portfolioCompanies: portfolio.companies.length, portfolioQuery: queryText(portfolio.query) },
  });
  return { name, bytes };
}
