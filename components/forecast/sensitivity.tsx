import { useTranslations } from 'next-intl';
import type { TornadoModel } from '@/lib/tabs/forecast/tornado';
import { Lead } from '../analysis/tab-frame';
import { DownloadMenu } from '../downloads/menu';
import { Card } from '../ui/card';
import { Disclosure } from '../ui/disclosure';
import { FigureTable } from '../ui/figure-table';
import { Notice } from '../ui/notice';
import { QuerySelect } from '../ui/query-controls';
import { TornadoPlot } from './tornado-plot';

export function Sensitivity({ model: { choice, nothing, lead, chart } }: { model: TornadoModel }) {
  const t = useTranslations();
  return (
    <>
      <QuerySelect {...choice} />
      {nothing && <Notice tone="info">{nothing}</Notice>}
      <Lead>{lead ?? null}</Lead>
      {chart && (
        <Card
          title={chart.title}
          subtitle={t('common.unit', { unit: chart.unit })}
          className="break-inside-avoid"
          menu={
            <DownloadMenu
              kind="chart"
              name={chart.title}
              content={{ title: chart.title, unit: chart.unit, tables: [chart.table], picture: 'card' }}
            />
          }
        >
          <TornadoPlot {...chart} />
          <p className="text-xs text-muted">{t('forecastTab.tornado.method')}</p>
          <Disclosure summary={t('common.showTable')}>
            <FigureTable table={chart.table} unit={chart.unit} />
          </Disclosure>
        </Card>
      )}
    </>
  );
}
