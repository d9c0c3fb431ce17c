import { passGate } from '../lib/server/access/gate';
import { db } from '../lib/server/db';
import { readPortfolio } from '../lib/server/portfolio/read-portfolio';
import { takeTurn } from '../lib/server/portfolio/store/upkeep';
import { portfolioQuerySchema } from '../lib/tabs/portfolio/query';

export const portfolioFor = async (query = {}) =>
  readPortfolio(await passGate('company:read'), portfolioQuerySchema.parse(query));

/** The company list as the signed-in user gets it, with each figure under its name. */
export async function listed(query = {}) {
  const { companies, metrics } = await portfolioFor(query);
  return companies.map(({ figures, workspaceId, shareId, ...company }) => ({
    ...company,
    isShared: shareId !== null,
    ...Object.fromEntries(metrics.map((name, at) => [name, figures?.[at].value ?? null])),
  }));
}

/**
 * A year for each profit, on revenue and assets of 1,000 million. Altman's emerging-market score is
 * 3.25 + 6.56 × 0.25 + 3.26 × 0.1 + 1.05 × 1 + 6.72 × profit ÷ 1,000: AA+ at 200, A+ at 100, A- at 30 and BB+ at −100.
 */
export function yearsEarning(profits) {
  const row = (label, cell) => [label, ...Object.entries(profits).map(cell)].join(',');
  const table = (...rows) =>
    ['Đơn vị tính: triệu đồng', row('Chỉ tiêu', ([year]) => year), ...rows].join('\n');
  const sheet = {
    'Tài sản ngắn hạn': 500,
    'Tài sản dài hạn': 500,
    'Tổng cộng tài sản': 1000,
    'Nợ phải trả': 500,
    'Nợ ngắn hạn': 250,
    'Nợ dài hạn': 250,
    'Vốn chủ sở hữu': 500,
    'Vốn góp của chủ sở hữu': 400,
    'Lợi nhuận sau thuế chưa phân phối': 100,
    'Tổng cộng nguồn vốn': 1000,
  };
  return {
    'balance.csv': table(...Object.entries(sheet).map(([label, amount]) => row(label, () => amount))),
    'income.csv': table(
      row('Doanh thu thuần', () => 1000),
      row('Lợi nhuận trước thuế', ([, profit]) => profit),
      row('Lợi nhuận sau thuế', ([, profit]) => profit),
    ),
  };
}

/** Companies `B000`, `B001`… with revenue of 100 dong and these profits in 2025, stored without the importer. */
export async function crowdEarning({ workspaceId }, profits) {
  const companies = await db.company.createManyAndReturn({
    data: profits.map((_, at) => ({
      workspaceId,
      name: `B${String(at).padStart(3, '0')}`,
      searchText: `b${at}`,
    })),
  });
  const uploads = await db.upload.createManyAndReturn({
    data: companies.map(({ id }) => ({ companyId: id, warnings: [] })),
  });
  const statement = {
    kind: 'income',
    period: '2025',
    form: 'tt200',
    scope: 'separate',
    origin: 'audited',
    failedChecks: 0,
  } as const;
  const statements = await db.statement.createManyAndReturn({
    data: uploads.map(({ id, companyId }) => ({ ...statement, companyId, uploadId: id })),
  });
  await db.statementLine.createMany({
    data: statements.flatMap(({ id }, at) =>
      Object.entries({ netRevenue: 100, netProfit: profits[at] })
        .filter(([, amount]) => amount !== null)
        .map(([key, amount], position) => ({ statementId: id, position, label: key, key, amount })),
    ),
  });
  return companies.map(({ id }) => id);
}

/** What the background does, to its end. */
export async function rebuildAll({ workspaceId }) {
  while (await takeTurn(workspaceId));
}
