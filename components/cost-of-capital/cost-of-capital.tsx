import { useTranslations } from 'next-intl';
import { Lead } from '../analysis/tab-frame';
import { Tile } from '../analysis/tile';
import { SeriesChart } from '../charts/charts';
import { Card } from '../ui/card';
import { FigureTable } from '../ui/figure-table';
import type { FormAction } from '../ui/form';
import { Notice } from '../ui/notice';
import { InputsForm } from './inputs-form';
import type { CostOfCapitalModel } from '@/lib/tabs/cost-of-capital';

export function CostOfCapital({ model, save }: { model: CostOfCapitalModel; save: FormAction }) {
  const t = useTranslations();
  const { lead, needsCostOfEquity, hasUnusualCostOfDebt, unit, tiles, inputs, parts, charts, table } = model;
  return (
    <>
      <Lead>{lead}</Lead>
      {needsCostOfEquity && <Notice tone="info">{t('capital.needsCostOfEquity')}</Notice>}
      {hasUnusualCostOfDebt && <Notice tone="watch">{t('caveats.unusualCostOfDebt')}</Notice>}
      <div className="grid gap-3 sm:gap-4 md:grid-cols-3">
        {tiles.map((tile) => (
          <Tile key={tile.label} tile={tile} />
        ))}
      </div>
      <div className="grid items-start gap-4 lg:grid-cols-3">
        <Card title={t('capital.inputs')} subtitle={t('capital.inputsHelp')}>
          <InputsForm inputs={inputs} action={save} />
        </Card>
        <div className="grid gap-4 lg:col-span-2">
          <Card title={parts.caption} subtitle={t('common.unit', { unit })}>
            <FigureTable table={parts} />
          </Card>
          <div className="grid gap-4 empty:hidden md:auto-cols-fr md:grid-flow-col">
            {charts.map((chart) => (
              <SeriesChart key={chart.title} chart={chart} />
            ))}
          </div>
        </div>
      </div>
      <Card title={table.caption}>
        <FigureTable table={table} />
      </Card>
    </>
  );
}
