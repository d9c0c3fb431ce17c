import Link from 'next/link';
import { listAddress, NONE } from '@/lib/tabs/portfolio/query';
import { Card } from '../ui/card';
import type { ListProps } from './toolbar';
import { Totals } from './totals';

const cardClass = 'max-lg:w-[94%] max-lg:max-w-md max-lg:shrink-0 max-lg:snap-center [&>header]:mb-2';

export function Lead({ portfolio: { matching, query }, words: { t, format, filters } }: ListProps) {
  const { count, exposure, needAttention, exposureNeedingAttention, breached, overdue } = matching;
  const isFiltered = filters.length > 0 || query.q || query.archived;
  const companies = t(`portfolio.lead.${isFiltered ? 'filtered' : 'all'}`, { count });
  const owes = Number(exposure) > 0;
  const sentences = [
    owes ? t('portfolio.lead.exposed', { companies, amount: format.money(exposure) }) : `${companies}.`,
    needAttention > 0 &&
      !query.attention &&
      t(`portfolio.lead.${Number(exposureNeedingAttention) > 0 ? 'attentionExposed' : 'attention'}`, {
        count: needAttention,
        amount: format.money(exposureNeedingAttention),
      }),
    breached > 0 && t('portfolio.lead.breached', { count: breached }),
    overdue > 0 && t('portfolio.lead.overdue', { count: overdue }),
  ];
  return (
    <p className="text-base leading-relaxed font-medium text-pretty sm:text-lg">
      {sentences.filter(Boolean).join(' ')}
    </p>
  );
}

function NeedsAttention({ portfolio: { urgent, matching, progress, query }, words }: ListProps) {
  const { t, format } = words;
  const all = matching.needAttention > urgent.length && !query.attention && (
    <Link
      href={listAddress(query, { attention: '1', sort: 'attention', order: undefined })}
      prefetch={false}
      className="text-sm font-medium text-accent hover:underline print:hidden"
    >
      {t('portfolio.attention.all', { count: matching.needAttention })}
    </Link>
  );
  return (
    <Card title={t('portfolio.attention.title')} aside={all} className={cardClass}>
      {urgent.length === 0 ? (
        <p className="text-sm text-muted">
          {t(`portfolio.attention.${progress.pending > 0 ? 'noneYet' : 'none'}`)}
        </p>
      ) : (
        <ul aria-label={t('portfolio.attention.title')} className="divide-y divide-line text-sm">
          {urgent.map((company) => {
            const reasons = words.attention(company);
            return (
              <li key={company.id} className="py-2 first:pt-1 last:pb-0">
                <div className="flex justify-between gap-3">
                  <Link
                    href={`/companies/${company.id}${reasons[0]!.tab}`}
                    prefetch={false}
                    className="truncate font-medium text-accent hover:underline"
                  >
                    {company.name}
                  </Link>
                  {company.exposure && (
                    <span className="whitespace-nowrap tabular-nums">{format.money(company.exposure)}</span>
                  )}
                </div>
                <p className="text-xs text-muted">
                  {reasons.map(({ id, tone, sentence }, position) => (
                    <span
                      key={id}
                      className={
                        position > 0 ? undefined : `font-medium ${tone === 'bad' ? 'text-bad' : 'text-watch'}`
                      }
                    >
                      {position > 0 && ' · '}
                      {sentence}
                    </span>
                  ))}
                </p>
              </li>
            );
          })}
        </ul>
      )}
    </Card>
  );
}

export function Overview({ portfolio, words }: ListProps) {
  const { sectors, grades, matching, query } = portfolio;
  const { t } = words;
  const totals = [
    {
      caption: t('portfolio.totals.sectors'),
      corner: t('portfolio.totals.sector'),
      rows: sectors.map((row) => ({
        ...row,
        label: words.sectorName(row.sector),
        href: listAddress(query, { sector: row.sector ?? NONE }),
      })),
    },
    {
      caption: t(`portfolio.totals.grades.${portfolio.gradeBasis}`),
      corner: t('portfolio.columns.grade'),
      rows: grades.map((row) => ({
        ...row,
        label: row.grade ?? t(row.isPending ? 'portfolio.pending' : 'portfolio.noGrade'),
        href: row.isPending ? null : listAddress(query, { grade: row.grade ?? NONE }),
      })),
    },
  ];
  return (
    <div className="flex snap-x gap-3 max-lg:overflow-x-auto max-sm:-mx-4 max-sm:px-4 lg:grid lg:grid-cols-[7fr_6fr_7fr] lg:gap-4">
      <NeedsAttention {...{ portfolio, words }} />
      {totals.map((table) => (
        <Card key={table.corner} title={table.caption} className={cardClass}>
          <Totals {...table} all={matching} words={words} />
        </Card>
      ))}
    </div>
  );
}
