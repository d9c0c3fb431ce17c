import clsx from 'clsx';
import Link from 'next/link';
import { useTranslations } from 'next-intl';
import type { Tone } from '@/lib/tabs/credit/panel';
import type { CreditRisk } from '@/lib/tabs/credit/review';
import type { SummaryModel } from '@/lib/tabs/credit/tab';
import { Lead } from '../analysis/tab-frame';
import { AnyChart } from '../charts/any-chart';
import { Allowed } from '../ui/allowed';
import { Badge } from '../ui/badge';
import { ButtonLink } from '../ui/button';
import { Card, surfaceClass } from '../ui/card';
import { FigureTable } from '../ui/figure-table';
import { EDGES } from './panel';
import { Points } from './points';

interface TileProps {
  href: string;
  title: string;
  figure: string;
  caption: string;
  tone: Tone;
}

function Tile({ href, title, figure, caption, tone }: TileProps) {
  const t = useTranslations('credit.tones');
  return (
    <Link
      href={href}
      prefetch={false}
      className={clsx(surfaceClass, 'flex flex-col gap-1 border-l-4 p-3 hover:bg-wash sm:p-4', EDGES[tone])}
    >
      <span className="text-[13px] font-medium text-muted sm:text-sm">{title}</span>
      <span className="mt-auto flex flex-wrap items-center gap-x-2 text-xl leading-tight font-semibold tracking-tight wrap-anywhere tabular-nums sm:text-[26px]">
        {figure}
        {(tone === 'bad' || tone === 'watch') && <Badge tone={tone}>{t(tone)}</Badge>}
      </span>
      <span className="text-xs text-muted">{caption}</span>
    </Link>
  );
}

function RequestCard({
  request: { terms, collateral },
  sizing,
  href,
}: Pick<SummaryModel, 'request' | 'sizing'> & { href: string }) {
  const t = useTranslations('credit.request');
  return (
    <Card title={t('title')}>
      {terms.length === 0 ? (
        <p className="text-sm text-muted">{t('none')}</p>
      ) : (
        <dl className="divide-y divide-line text-sm">
          {terms.map(({ label, value }) => (
            <div key={label} className="flex justify-between gap-4 py-2 first:pt-0">
              <dt className="shrink-0 text-muted">{label}</dt>
              <dd className="min-w-0 text-right font-medium wrap-anywhere">{value}</dd>
            </div>
          ))}
        </dl>
      )}
      {collateral && (
        <FigureTable table={{ ...collateral.table, corner: collateral.unit!, isNarrow: true }} />
      )}
      {sizing && <p className="rounded-lg bg-wash px-3 py-2.5 text-sm leading-relaxed">{sizing}</p>}
      <Allowed to="credit:write">
        <ButtonLink href={href}>{t(terms.length === 0 ? 'enter' : 'edit')}</ButtonLink>
      </Allowed>
    </Card>
  );
}

export function Summary({
  model,
  hrefOf,
}: {
  model: SummaryModel;
  hrefOf: (part: CreditRisk['part']) => string;
}) {
  const t = useTranslations('credit');
  const { lead, grade, tiles, risks, request, charts } = model;
  const points = risks.map(({ part, ...risk }) => ({
    ...risk,
    label: t(`tones.${risk.tone}`),
    after: part !== 'request' && (
      <Link
        href={hrefOf(part)}
        prefetch={false}
        className="whitespace-nowrap text-accent underline print:hidden"
      >
        {t(`parts.${part}`)}
      </Link>
    ),
  }));
  return (
    <>
      <Lead>{lead}</Lead>
      <div className="grid grid-cols-2 gap-3 sm:gap-4 lg:grid-cols-4">
        <Tile
          href={hrefOf('scores')}
          title={grade.basis}
          figure={grade.name ?? '–'}
          caption={grade.caption}
          tone={grade.move === 'down' ? 'watch' : 'info'}
        />
        {tiles.map(({ part, ...tile }) => (
          <Tile key={tile.title} href={hrefOf(part)} {...tile} />
        ))}
      </div>
      <div className="grid items-start gap-4 lg:grid-cols-[3fr_2fr]">
        <Card title={t('summary.risks')}>
          {points.length > 0 ? (
            <Points points={points} />
          ) : (
            <p className="text-sm text-muted">{t('summary.noRisks')}</p>
          )}
        </Card>
        <RequestCard request={request} sizing={model.sizing} href={hrefOf('request')} />
      </div>
      <div className="grid items-start gap-4 empty:hidden lg:grid-cols-2">
        {charts.map((chart) => (
          <AnyChart key={chart.title} chart={chart} />
        ))}
      </div>
    </>
  );
}
