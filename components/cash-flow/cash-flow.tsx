import { useTranslations } from 'next-intl';
import { Lead } from '../analysis/tab-frame';
import { SeriesChart } from '../charts/charts';
import { Sentence } from '../trace/traced';
import { Badge } from '../ui/badge';
import { Card } from '../ui/card';
import { Disclosure } from '../ui/disclosure';
import { FigureTable } from '../ui/figure-table';
import { Notice } from '../ui/notice';
import type { CashFlowModel } from '@/lib/tabs/cash-flow';

export function CashFlow({ lead, unit, charts, reported, derived, funds, workingCapital }: CashFlowModel) {
  const t = useTranslations('cashFlow');
  const common = useTranslations('common');
  const subtitle = common('unit', { unit });
  return (
    <>
      <Lead>{lead}</Lead>
      <div className="grid gap-4 empty:hidden md:auto-cols-fr md:grid-flow-col">
        {charts.map((chart) => (
          <SeriesChart key={chart.title} chart={chart} />
        ))}
      </div>
      <Card title={t('reported')} subtitle={subtitle}>
        {reported ? <FigureTable table={reported} /> : <Notice tone="info">{t('noReported')}</Notice>}
      </Card>
      <Card title={t('derived')} subtitle={subtitle} aside={<Badge tone="watch">{common('estimate')}</Badge>}>
        {derived?.warning && (
          <Notice tone="watch">
            <p>
              <Sentence>{derived.warning}</Sentence>
            </p>
          </Notice>
        )}
        {derived ? (
          <FigureTable table={derived.indirect} notes={[t('derivedHelp')]} />
        ) : (
          <Notice tone="info">{t('noDerived')}</Notice>
        )}
        {derived && <p className="text-xs text-muted">{t('derivedHelp')}</p>}
        {derived?.direct && (
          <Disclosure summary={derived.direct.caption}>
            <FigureTable table={derived.direct} notes={[t('derivedHelp')]} />
          </Disclosure>
        )}
      </Card>
      <Card title={t('funds')} subtitle={subtitle}>
        {funds ? (
          <>
            <div className="grid gap-4 *:min-w-0 md:grid-cols-2">
              {funds.map((table) => (
                <FigureTable key={table.caption} table={table} />
              ))}
            </div>
            <p className="text-xs text-muted">{t('fundsHelp')}</p>
          </>
        ) : (
          <Notice tone="info">{t('noFunds')}</Notice>
        )}
      </Card>
      <Card title={workingCapital.caption}>
        <FigureTable table={workingCapital} />
      </Card>
    </>
  );
}
