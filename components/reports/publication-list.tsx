import { FileText } from 'lucide-react';
import Link from 'next/link';
import { useTranslations } from 'next-intl';
import { Card } from '../ui/card';
import { Disclosure } from '../ui/disclosure';
import { EmptyState } from '../ui/empty-state';
import { Row, Rows } from '../ui/rows';
import { publicationAddress } from './addresses';
import { FrozenFiles } from './publication-files';
import type { PublicationModel } from './publication-model';
import { Byline, Changes, Marks } from './publication-parts';
import type { FilesAction } from './use-watched-files';

interface PublicationListProps {
  companyId: string;
  publications: PublicationModel[];
  mayPublish: boolean;
  filesOf: (id: string) => FilesAction;
}

export function PublicationList({ companyId, publications, mayPublish, filesOf }: PublicationListProps) {
  const t = useTranslations('reportsTab.published');
  if (publications.length === 0)
    return (
      <EmptyState icon={FileText} title={t('none')} text={t(mayPublish ? 'noneToWrite' : 'noneToRead')} />
    );

  function row(publication: PublicationModel) {
    const { id, title, period, files, changes, withdrawnAt } = publication;
    return (
      <Row
        key={id}
        title={
          <>
            <Link
              href={publicationAddress(companyId, id)}
              prefetch={false}
              className="text-accent hover:underline"
            >
              {title} · {period}
            </Link>
            <Marks {...publication} />
          </>
        }
        detail={<Byline {...publication} />}
        actions={
          !withdrawnAt && (
            <FrozenFiles address={publicationAddress(companyId, id)} files={files} load={filesOf(id)} />
          )
        }
      >
        {changes.length > 0 && !withdrawnAt && (
          <div className="text-[13px] text-watch">
            <Changes {...publication} />
          </div>
        )}
      </Row>
    );
  }

  const standing = publications.filter(({ withdrawnAt }) => !withdrawnAt);
  const withdrawn = publications.filter(({ withdrawnAt }) => withdrawnAt);
  return (
    <Card title={t('title')} subtitle={t('help')}>
      {standing.length > 0 && <Rows label={t('title')}>{standing.map(row)}</Rows>}
      {withdrawn.length > 0 && (
        <Disclosure summary={t('withdrawnCount', { count: withdrawn.length })}>
          <Rows label={t('withdrawn')}>{withdrawn.map(row)}</Rows>
        </Disclosure>
      )}
    </Card>
  );
}
