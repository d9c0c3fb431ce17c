import { Target } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { Lead } from '../analysis/tab-frame';
import { Waterfall } from '../charts/charts';
import { Allowed } from '../ui/allowed';
import { ButtonLink } from '../ui/button';
import { Card } from '../ui/card';
import { EmptyState } from '../ui/empty-state';
import { FigureTable } from '../ui/figure-table';
import { Notice } from '../ui/notice';
import { QuerySelect } from '../ui/query-controls';
import type { PlanModel } from './model';

export function Plan({
  companyId,
  choice,
  missing,
  lead,
  unit,
  bridges,
  tables,
}: PlanModel & { companyId: string }) {
  const t = useTranslations('plan');
  const common = useTranslations('common');
  const upload = `/companies/${companyId}/upload?scenario=plan`;
  return (
    <>
      {choice && (
        <div className="flex items-end justify-between gap-3">
          <QuerySelect {...choice} />
          <Allowed to="statements:upload">
            <ButtonLink href={upload}>{t('upload')}</ButtonLink>
          </Allowed>
        </div>
      )}
      {missing && (
        <EmptyState
          icon={Target}
          title={t('emptyTitle', { period: missing.period })}
          text={[t('emptyText'), ...missing.others].join(' ')}
        >
          <Allowed to="statements:upload">
            <ButtonLink tone="primary" href={upload}>
              {t('upload')}
            </ButtonLink>
          </Allowed>
        </EmptyState>
      )}
      <Lead>{lead}</Lead>
      {bridges.some(({ isUnexplained }) => isUnexplained) && <Notice tone="watch">{t('unexplained')}</Notice>}
      <div className="grid gap-4 empty:hidden lg:auto-cols-fr lg:grid-flow-col">
        {bridges.map(({ chart, sentence }) => (
          <Waterfall key={chart.title} chart={chart} lead={sentence} />
        ))}
      </div>
      {tables.map((table) => (
        <Card key={table.caption} title={table.caption} subtitle={common('unit', { unit })}>
          <FigureTable table={table} />
        </Card>
      ))}
    </>
  );
}
