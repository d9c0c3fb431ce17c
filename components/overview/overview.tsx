import { useTranslations } from 'next-intl';
import { Lead } from '../analysis/tab-frame';
import { Tile } from '../analysis/tile';
import { SeriesChart } from '../charts/charts';
import type { OverviewMeasures } from '../measures/tab-models';
import { Breaches, TargetsLink } from '../measures/tab-parts';
import { Sentence } from '../trace/traced';
import { Badge } from '../ui/badge';
import { Card } from '../ui/card';
import { Disclosure } from '../ui/disclosure';
import { Notice } from '../ui/notice';
import type { OverviewModel } from '@/lib/tabs/overview';

function Findings({ findings, label }: { findings: OverviewModel['leading']; label: string }) {
  const t = useTranslations();
  return (
    <ul aria-label={label} className="divide-y divide-line">
      {findings.map(({ id, tone, topic, sentence }) => (
        <li key={id} className="py-3 first:pt-0 last:pb-0">
          <p className="flex items-center gap-2 text-xs font-medium text-muted">
            <Badge tone={tone}>{t(`tones.${tone}`)}</Badge>
            {t(`overview.topics.${topic}`)}
          </p>
          <p className="mt-1.5 text-sm leading-relaxed">
            <Sentence>{sentence}</Sentence>
          </p>
        </li>
      ))}
    </ul>
  );
}

export function Overview({
  lacking,
  lead,
  tiles,
  leading,
  folded,
  charts,
  breaches,
  companyId,
}: OverviewModel & OverviewMeasures) {
  const t = useTranslations('overview');
  return (
    <>
      {lacking.map((text) => (
        <Notice key={text} tone="info">
          {text}
        </Notice>
      ))}
      <Lead>{lead}</Lead>
      <Breaches breaches={breaches} />
      <div>
        <div className="grid gap-3 sm:grid-cols-2 sm:gap-4 lg:grid-cols-3">
          {tiles.map((tile) => (
            <Tile key={tile.figure.trace} tile={tile} />
          ))}
        </div>
        <div className="mt-1 -mb-3 text-right print:hidden">
          <TargetsLink companyId={companyId} />
        </div>
      </div>
      <div className="grid items-start gap-4 lg:grid-cols-3">
        <Card title={t('findings')}>
          {leading.length > 0 ? (
            <Findings findings={leading} label={t('findings')} />
          ) : (
            <p className="text-sm text-muted">{t('noFindings')}</p>
          )}
          {folded.length > 0 && (
            <Disclosure summary={t('moreFindings', { count: folded.length })}>
              <Findings findings={folded} label={t('moreFindings', { count: folded.length })} />
            </Disclosure>
          )}
        </Card>
        <div className="grid gap-4 md:grid-cols-2 lg:col-span-2">
          {charts.map((chart) => (
            <SeriesChart key={chart.title} chart={chart} />
          ))}
        </div>
      </div>
    </>
  );
}
