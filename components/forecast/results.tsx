import { SlidersHorizontal } from 'lucide-react';
import Link from 'next/link';
import { useTranslations } from 'next-intl';
import type { ForecastFrameModel } from '@/lib/tabs/forecast/frame';
import type { ResultsModel } from '@/lib/tabs/forecast/results';
import { Lead } from '../analysis/tab-frame';
import { ButtonLink } from '../ui/button';
import { Card } from '../ui/card';
import { forecastAddress, tabAddress } from './addresses';
import { ChartGrid, TableCard } from './parts';

const ANALYSES = {
  overview: '',
  statements: 'statements',
  ratios: 'ratios',
  dupont: 'dupont',
  cashFlow: 'cash-flow',
};

export function Results({
  companyId,
  frame,
  model,
}: {
  companyId: string;
  frame: ForecastFrameModel;
  model: ResultsModel;
}) {
  const t = useTranslations();
  const { lead, unit, charts, noCover, keyFigures, debtService, statements } = model;
  const query = { ...frame.kept, forecast: frame.scenario.id };
  return (
    <>
      <Lead>{lead}</Lead>
      <div className="flex flex-wrap items-center gap-x-6 gap-y-2 text-sm print:hidden">
        <ButtonLink tone="primary" href={forecastAddress(companyId, 'drivers', query)}>
          <SlidersHorizontal />
          {t('forecastTab.editDrivers')}
        </ButtonLink>
        <p className="flex flex-wrap items-center gap-x-3 text-muted">
          {t('forecastTab.analyseIn')}
          {(Object.keys(ANALYSES) as (keyof typeof ANALYSES)[]).map((tab) => (
            <Link
              key={tab}
              prefetch={false}
              href={tabAddress(companyId, ANALYSES[tab], query)}
              className="py-1 font-medium text-accent underline underline-offset-2"
            >
              {t(`tabs.${tab}`)}
            </Link>
          ))}
        </p>
      </div>
      <ChartGrid charts={charts}>
        {noCover && (
          <Card title={t('forecastTab.charts.cover')}>
            <p className="text-sm text-muted">{noCover}</p>
          </Card>
        )}
      </ChartGrid>
      <TableCard table={keyFigures} />
      {[debtService, ...statements].map((table) => (
        <TableCard key={table.caption} {...{ table, unit }} />
      ))}
    </>
  );
}
