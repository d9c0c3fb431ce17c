import { Target } from 'lucide-react';
import Link from 'next/link';
import { useTranslations } from 'next-intl';
import { Lead } from '../analysis/tab-frame';
import { Waterfall } from '../charts/charts';
import { DownloadSubject } from '../downloads/subject';
import { gridAddress, ManageLink, NewPlanLinks, PlanBadges } from '../plans/links';
import { Allowed } from '../ui/allowed';
import { Card } from '../ui/card';
import { Disclosure } from '../ui/disclosure';
import { EmptyState } from '../ui/empty-state';
import { FigureTable } from '../ui/figure-table';
import { Notice } from '../ui/notice';
import { QuerySelect } from '../ui/query-controls';
import type { TableModel } from '@/lib/display/table-model';
import type { PlanModel } from '@/lib/tabs/plan';
import { ToExplain } from './to-explain';

export function NoActuals({ companyId }: { companyId: string }) {
  const t = useTranslations('plans');
  return (
    <EmptyState icon={Target} title={t('noActualsTitle')} text={t('noActualsText')}>
      <NewPlanLinks companyId={companyId} />
      <ManageLink companyId={companyId} />
    </EmptyState>
  );
}

export function Plan({ companyId, ...model }: PlanModel & { companyId: string }) {
  const { chosen, missing, unspread, warnings, lead, unit, progress, bridges, tables, ratios } = model;
  const t = useTranslations();
  const card = ({ table, note }: { table: TableModel; note: string | null }) => (
    <Card key={table.caption} title={table.caption} subtitle={t('common.unit', { unit })}>
      <FigureTable table={table} notes={note ? [note] : []} />
      {note && <p className="text-xs text-muted">{note}</p>}
    </Card>
  );
  const unplanned = tables.others.filter(({ isPlanned }) => !isPlanned);
  const planName = chosen?.choice.options.find(({ value }) => value === chosen.choice.value)?.label;
  return (
    <DownloadSubject about={planName ? [planName] : []} notes={warnings}>
      {chosen && (
        <div className="flex flex-wrap items-end justify-between gap-3">
          <div className="flex min-w-0 flex-wrap items-end gap-2 sm:items-center">
            <QuerySelect {...chosen.choice} />
            <PlanBadges {...chosen} />
          </div>
          <ManageLink companyId={companyId} />
        </div>
      )}
      {missing && (
        <EmptyState
          icon={Target}
          title={t('plan.emptyTitle', { period: missing.period })}
          text={[t('plan.emptyText'), ...missing.others].join(' ')}
        >
          <NewPlanLinks companyId={companyId} query={missing.query} />
          {!chosen && missing.others.length > 0 && <ManageLink companyId={companyId} />}
        </EmptyState>
      )}
      <Lead>{lead}</Lead>
      {chosen && unspread && (
        <Notice tone="info">
          <p>{unspread.text}</p>
          <Allowed to="plans:write">
            <Link
              className="font-medium underline"
              href={
                chosen.isFrozen
                  ? `/companies/${companyId}/plan/manage`
                  : gridAddress(companyId, { ...chosen.query, split: unspread.split })
              }
            >
              {t(chosen.isFrozen ? 'plans.tab.copyToSpread' : 'plans.tab.spread')}
            </Link>
          </Allowed>
        </Notice>
      )}
      {[
        ...warnings,
        ...(bridges.some(({ isUnexplained }) => isUnexplained) ? [t('plan.unexplained')] : []),
      ].map((warning) => (
        <Notice key={warning} tone="watch">
          {warning}
        </Notice>
      ))}
      <div className="grid gap-4 empty:hidden lg:auto-cols-fr lg:grid-flow-col">
        {bridges.map(({ chart, sentence }) => (
          <Waterfall key={chart.title} chart={chart} lead={sentence} />
        ))}
      </div>
      {progress && card(progress)}
      <ToExplain {...model.toExplain} />
      {tables.income.map(card)}
      {ratios && (
        <Card title={ratios.caption}>
          <FigureTable table={ratios} />
        </Card>
      )}
      {tables.others.filter(({ isPlanned }) => isPlanned).map(card)}
      {unplanned.length > 0 && (
        <Disclosure summary={t('plans.tab.unplanned')}>{unplanned.map(card)}</Disclosure>
      )}
    </DownloadSubject>
  );
}
