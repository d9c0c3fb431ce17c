import clsx from 'clsx';
import { useTranslations } from 'next-intl';
import type { MoneyUnit } from '@/lib/core/methods/method';
import type { TableModel } from '@/lib/display/table-model';
import type { Outcome } from '@/lib/worksheets/outcome';
import type { ResultModel } from '@/lib/worksheets/result';
import type { Words } from '@/lib/worksheets/wording';
import { AnyChart } from '../charts/any-chart';
import { Card, surfaceClass } from '../ui/card';
import { FigureTable } from '../ui/figure-table';
import { Notice } from '../ui/notice';

const EDGES = {
  good: 'border-l-good',
  bad: 'border-l-bad',
  watch: 'border-l-watch',
  none: 'border-l-accent',
};

/** It stays in sight while the inputs below it are edited. */
export function Answer({ outcome: { result, faults } }: { outcome: Outcome }) {
  const t = useTranslations('worksheet');
  return (
    <>
      <section
        aria-label={t('answer')}
        aria-live="polite"
        className={clsx(
          surfaceClass,
          'top-2 z-10 border-l-4 px-4 py-3 sm:px-5 lg:sticky',
          result ? EDGES[result.tone ?? 'none'] : 'border-l-slate-400',
        )}
      >
        <p
          className={clsx(
            'text-[15px] leading-relaxed break-words sm:text-base',
            result ? 'font-medium' : 'text-muted',
          )}
        >
          {result ? result.answer : `${t('needsInput')} ${faults[0]!.message}`}
        </p>
      </section>
      {result?.warnings.map((warning) => (
        <Notice key={warning} tone="watch">
          {warning}
        </Notice>
      ))}
    </>
  );
}

const MOST_COLUMNS_BESIDE_INPUTS = 4;

/** Its two parts are cells of the worksheet's grid. From the first wide table on, they go under the inputs rather than beside them. */
export function Results({
  result,
  words,
  unit,
}: {
  result: ResultModel | null;
  words: Words;
  unit: MoneyUnit;
}) {
  const t = useTranslations('worksheet');
  const tables = result?.tables ?? [];
  const isWide = ({ columns }: TableModel) => columns.length > MOST_COLUMNS_BESIDE_INPUTS;
  const cards = [
    ...tables.map((table, position) => (
      <Card
        key={position}
        title={table.caption}
        subtitle={table.hasMoney ? t('amountsIn', { unit: words.common.units[unit] }) : undefined}
        className={clsx(isWide(table) && 'col-span-full')}
      >
        <FigureTable table={table} unit={table.hasMoney ? undefined : ''} />
      </Card>
    )),
    <Card key="formulas" title={t('formulas')} className="col-span-full">
      <ul className="space-y-1.5 rounded-lg bg-wash px-3 py-2.5 text-sm leading-relaxed">
        {words.formulas.map((formula) => (
          <li key={formula}>{formula}</li>
        ))}
      </ul>
      <p className="text-sm leading-relaxed">{words.reading}</p>
    </Card>,
  ];
  const below = tables.some(isWide) ? cards.splice(tables.findIndex(isWide)) : [];
  return (
    <>
      <div className="@container min-w-0">
        <div className="grid items-start gap-4 @4xl:grid-cols-2 @4xl:*:only:col-span-full">
          {result?.charts.map((chart, position) => (
            <AnyChart key={position} chart={chart} />
          ))}
          {cards}
        </div>
      </div>
      {below.length > 0 && <div className="col-span-full grid items-start gap-4 lg:grid-cols-2">{below}</div>}
    </>
  );
}
