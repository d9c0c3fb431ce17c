import { FileUp } from 'lucide-react';
import Link from 'next/link';
import { useTranslations } from 'next-intl';
import { CardPictureMenu } from '../downloads/card-picture-menu';
import { DownloadSubject } from '../downloads/subject';
import type { CompanySearch } from '../team/company-picker';
import { Card } from '../ui/card';
import { EmptyState } from '../ui/empty-state';
import { QuerySelect } from '../ui/query-controls';
import { Row, Rows } from '../ui/rows';
import { ChooseCompanies, CompaniesForm } from './choose-companies';
import { ChooseMetrics } from './choose-metrics';
import { Cautions, ChoiceBar, CompareLead, Figure, NamedColumns, Notes } from './parts';
import type { BarsModel, SideBySideModel } from './side-by-side-model';

function Bars({ title, zero, bars }: BarsModel) {
  return (
    <ul aria-label={title} className="space-y-3 text-sm">
      {bars.map(({ id, label, cell, start, length }) => (
        <li key={id}>
          <div className="mb-1 flex items-baseline justify-between gap-3">
            <span className="min-w-0 break-words">{label}</span>
            <span className="font-semibold">
              <Figure cell={cell} />
            </span>
          </div>
          <div aria-hidden className="relative h-4 rounded-xs bg-wash [print-color-adjust:exact]">
            <span
              className="absolute inset-y-0 rounded-xs bg-accent"
              style={{ left: `${start}%`, width: `${length}%` }}
            />
            <span className="absolute -inset-y-0.5 w-px bg-slate-400" style={{ left: `${zero}%` }} />
          </div>
        </li>
      ))}
    </ul>
  );
}

export function SideBySide({ model, search }: { model: SideBySideModel; search: CompanySearch }) {
  const t = useTranslations();
  const { companies, metrics, cautions, results } = model;
  const choice = { parameter: 'companies', chosen: companies, search } as const;
  if (companies.length === 0)
    return (
      <>
        <Cautions>{cautions}</Cautions>
        <Card title={t('peers.side.startTitle')} subtitle={t('peers.side.startText')} className="max-w-2xl">
          <CompaniesForm {...choice} />
        </Card>
      </>
    );
  return (
    <>
      <ChoiceBar choices={results?.choices ?? []}>
        <ChooseCompanies {...choice} />
        {results && <ChooseMetrics choice={metrics} />}
      </ChoiceBar>
      {results && <CompareLead {...results.lead} />}
      <Cautions>{cautions}</Cautions>
      {results ? (
        <DownloadSubject {...results.subject} notes={[...cautions, ...results.notes]}>
          <div className="grid gap-4 sm:gap-5 lg:grid-cols-[3fr_2fr]">
            <Card
              title={results.chart.title}
              subtitle={t('common.unit', { unit: results.chart.unit })}
              aside={<QuerySelect {...results.chartChoice} />}
              menu={<CardPictureMenu title={results.chart.title} />}
              className="break-inside-avoid"
            >
              <Bars {...results.chart} />
            </Card>
            <Card title={t('companies.title')}>
              <Rows label={t('companies.title')}>
                {results.profiles.map(({ id, name, page, peersPage, detail }) => (
                  <Row
                    key={id}
                    title={
                      <Link href={page} prefetch={false} className="hover:underline">
                        {name}
                      </Link>
                    }
                    detail={detail}
                    actions={
                      <Link
                        href={peersPage}
                        prefetch={false}
                        className="py-1 text-accent hover:underline print:hidden"
                      >
                        {t('peers.against.title')}
                      </Link>
                    }
                  />
                ))}
              </Rows>
            </Card>
          </div>
          <Card title={results.table.caption} subtitle={t('peers.side.best')}>
            <NamedColumns table={results.table} />
          </Card>
          {results.commonSize.map((table) => (
            <Card key={table.caption} title={table.caption}>
              <NamedColumns table={table} />
            </Card>
          ))}
          <Notes>{results.notes}</Notes>
        </DownloadSubject>
      ) : (
        <EmptyState icon={FileUp} title={t('peers.emptyTitle')} text={t('peers.emptyText')} />
      )}
    </>
  );
}
