import { getLocale } from 'next-intl/server';
import { passGate } from '@/lib/server/access/gate';
import { download } from '@/lib/server/doors/route';
import { exportPortfolio } from '@/lib/server/portfolio/export-portfolio';
import { portfolioQuerySchema } from '@/lib/tabs/portfolio/query';

export async function GET(request: Request) {
  const asked = Object.fromEntries(new URL(request.url).searchParams);
  const format = asked.format === 'csv' ? 'csv' : 'xlsx';
  return download(async () =>
    exportPortfolio(
      await passGate('reports:export'),
      portfolioQuerySchema.parse(asked),
      format,
      await getLocale(),
    ),
  );
}
