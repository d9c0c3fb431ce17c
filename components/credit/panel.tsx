import clsx from 'clsx';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { AnyChartModel } from '@/lib/display/chart-model';
import type { Panel, ShownTable } from '@/lib/tabs/credit/panel';
import { AnyChart } from '../charts/any-chart';
import { Card, surfaceClass } from '../ui/card';
import { Disclosure } from '../ui/disclosure';
import { FigureTable } from '../ui/figure-table';
import { Notice } from '../ui/notice';
import { Points } from './points';

export const EDGES = {
  good: 'border-l-good',
  bad: 'border-l-bad',
  watch: 'border-l-watch',
  info: 'border-l-slate-400',
};

/** Two to a row on a wide screen, and an odd last one across it. */
const pairsClass = 'grid items-start gap-4 empty:hidden lg:grid-cols-2 lg:*:odd:last:col-span-full';

const MOST_COLUMNS_IN_HALF = 4;

function TableCard({ table, unit }: ShownTable) {
  const t = useTranslations('common');
  return (
    <Card title={table.caption} subtitle={unit ? t('unit', { unit }) : undefined}>
      <FigureTable table={table} unit={unit ?? ''} />
    </Card>
  );
}

function Figures({ charts = [], tables = [] }: { charts?: AnyChartModel[]; tables?: ShownTable[] }) {
  const isWide = ({ table }: ShownTable) =>
    table.columns.length > MOST_COLUMNS_IN_HALF || table.rows.some(({ hint }) => hint);
  // Only those before the first wide one pair up, so that the tables keep their order.
  const paired = tables.some(isWide) ? tables.findIndex(isWide) : tables.length;
  const cards = tables.map((shown, at) => <TableCard key={at} {...shown} />);
  return (
    <>
      <div className={pairsClass}>
        {charts.map((chart) => (
          <AnyChart key={chart.title} chart={chart} />
        ))}
        {cards.slice(0, paired)}
      </div>
      {cards.slice(paired)}
    </>
  );
}

export function PanelView({ panel, actions }: { panel: Panel; actions?: ReactNode }) {
  const t = useTranslations('credit');
  const { title, tone, answer, warnings = [], points, charts, tables, details = [], notes = [] } = panel;
  return (
    <section aria-label={title} className="space-y-4">
      <div className={clsx(surfaceClass, 'space-y-3 border-l-4 p-4 sm:p-5', EDGES[tone])}>
        <div className="flex flex-wrap items-center justify-between gap-x-4">
          <h2 className="text-lg font-semibold">{title}</h2>
          {actions && <div className="-mx-3.5 flex flex-wrap">{actions}</div>}
        </div>
        <p className="max-w-5xl text-[15px] leading-relaxed text-pretty wrap-anywhere sm:text-base">
          {answer}
        </p>
        {warnings.length > 0 && (
          <Notice tone="watch">
            {warnings.map((warning, at) => (
              <p key={at}>{warning}</p>
            ))}
          </Notice>
        )}
        {points && <Points points={points} />}
      </div>
      <Figures charts={charts} tables={tables} />
      {details.length > 0 && (
        <Disclosure summary={t('details')}>
          <Figures tables={details} />
        </Disclosure>
      )}
      <ul className="max-w-6xl list-disc space-y-0.5 pl-5 text-xs text-muted empty:hidden">
        {notes.map((note) => (
          <li key={note}>{note}</li>
        ))}
      </ul>
    </section>
  );
}
