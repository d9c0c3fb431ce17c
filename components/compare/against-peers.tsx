import { FileUp, Users } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { CardPictureMenu } from '../downloads/card-picture-menu';
import { DownloadSubject } from '../downloads/subject';
import { Pager } from '../portfolio/pager';
import { Updating } from '../portfolio/updating';
import type { CompanySearch } from '../team/company-picker';
import { ButtonLink } from '../ui/button';
import { Card } from '../ui/card';
import { EmptyState } from '../ui/empty-state';
import { ChooseCompanies, CompaniesForm } from './choose-companies';
import { ChooseMetrics } from './choose-metrics';
import { Cautions, ChoiceBar, CompareLead, NamedColumns, Notes } from './parts';
import type { PeersModel } from './peers-model';
import { Standings } from './standings';

export function ChooseSubject({ isUnavailable, search }: { isUnavailable: boolean; search: CompanySearch }) {
  const t = useTranslations('peers');
  return (
    <>
      <Cautions>{isUnavailable ? [t('unavailable', { count: 1 })] : []}</Cautions>
      <Card title={t('against.startTitle')} subtitle={t('against.startText')} className="max-w-2xl">
        <CompaniesForm parameter="company" chosen={[]} search={search} />
      </Card>
    </>
  );
}

export function AgainstPeers({ model, search }: { model: PeersModel; search: CompanySearch }) {
  const t = useTranslations('peers');
  const { company, hasFigures, metrics, choices, cautions, progress, results } = model;
  return (
    <>
      <ChoiceBar choices={choices}>
        <ChooseCompanies parameter="company" chosen={[company]} search={search} />
        {results && <ChooseMetrics choice={metrics} />}
      </ChoiceBar>
      {results && <CompareLead {...results.lead} />}
      <Cautions>{cautions}</Cautions>
      {results ? (
        <DownloadSubject
          {...results.subject}
          about={[company.name, ...results.subject.about]}
          notes={[...cautions, ...results.notes]}
        >
          <Card
            title={t('against.standings')}
            subtitle={results.coverage}
            menu={<CardPictureMenu title={t('against.standings')} />}
          >
            <Standings name={company.name} standings={results.standings} isCrowd={results.isCrowd} />
          </Card>
          <Card title={results.table.caption}>
            <NamedColumns table={results.table} />
            <Pager page={results.page} pageCount={results.pageCount} keepsScroll />
          </Card>
          <Notes>{results.notes}</Notes>
        </DownloadSubject>
      ) : progress ? (
        <Updating {...progress} text={t('against.pending')} />
      ) : hasFigures ? (
        <EmptyState icon={Users} title={t('against.noPeersTitle', company)} text={t('against.noPeersText')}>
          <ButtonLink href="/compare/groups">{t('groups.title')}</ButtonLink>
        </EmptyState>
      ) : (
        <EmptyState icon={FileUp} title={t('emptyTitle')} text={t('emptyText')}>
          <ButtonLink href={`/companies/${company.id}`}>{t('openDossier')}</ButtonLink>
        </EmptyState>
      )}
    </>
  );
}
