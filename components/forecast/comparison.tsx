import Link from 'next/link';
import { useTranslations } from 'next-intl';
import type { ComparisonModel } from '@/lib/tabs/forecast/comparison';
import type { ForecastFrameModel } from '@/lib/tabs/forecast/frame';
import { Lead } from '../analysis/tab-frame';
import { Card } from '../ui/card';
import { forecastAddress } from './addresses';
import { ChartGrid, TableCard } from './parts';

interface ComparisonProps {
  companyId: string;
  frame: ForecastFrameModel;
  model: ComparisonModel;
}

export function Comparison({ companyId, frame, model }: ComparisonProps) {
  const t = useTranslations('forecastTab.compare');
  return (
    <>
      <Lead>{model.lead}</Lead>
      <ChartGrid charts={model.charts} />
      <TableCard table={model.table} note={model.horizonNote} />
      <Card title={t('definitions')}>
        <div className="grid gap-x-8 gap-y-4 text-sm md:grid-cols-3">
          {model.definitions.map(({ id, name, intro, departures }) => (
            <div key={id} className="min-w-0">
              <h3 className="font-semibold break-words">
                <Link
                  prefetch={false}
                  href={forecastAddress(companyId, 'drivers', { ...frame.kept, forecast: id })}
                  className="text-accent underline underline-offset-2"
                >
                  {name}
                </Link>
              </h3>
              <p className="mt-1 text-muted">{intro}</p>
              <ul className="mt-1 list-disc space-y-0.5 pl-4 empty:hidden">
                {departures.map((text) => (
                  <li key={text}>{text}</li>
                ))}
              </ul>
            </div>
          ))}
        </div>
      </Card>
    </>
  );
}
