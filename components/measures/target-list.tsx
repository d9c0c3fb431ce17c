import { Target } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { AskFirst } from '../team/ask-first';
import { Allowed } from '../ui/allowed';
import { Badge } from '../ui/badge';
import { ButtonLink } from '../ui/button';
import { Card } from '../ui/card';
import { EmptyState } from '../ui/empty-state';
import type { FormAction } from '../ui/form';
import { Row, Rows } from '../ui/rows';
import { TargetDialog } from './target-dialog';
import type { TargetListModel } from './target-list-model';

interface TargetListProps {
  model: TargetListModel;
  /** One company's, among which the workspace's are shown too. */
  isOfCompany?: boolean;
  save: FormAction;
  remove: FormAction;
}

export function TargetList({
  model: { rows, groups, scales },
  isOfCompany = false,
  save,
  remove,
}: TargetListProps) {
  const t = useTranslations('measures');
  const permission = isOfCompany ? 'settings:write' : 'measures:manage';
  const controls = (
    <div className="flex flex-wrap gap-2">
      <Allowed to={permission}>
        <TargetDialog label={t('targets.add')} {...{ groups, scales, save }} />
      </Allowed>
      {isOfCompany && (
        <ButtonLink tone="quiet" href="/metrics">
          {t('targets.shared')}
        </ButtonLink>
      )}
    </div>
  );
  return (
    <Card
      title={t('targets.title')}
      subtitle={t(isOfCompany ? 'targets.companyHelp' : 'targets.workspaceHelp')}
      aside={controls}
    >
      {rows.length === 0 && (
        <EmptyState icon={Target} title={t('targets.emptyTitle')} text={t('targets.emptyText')} />
      )}
      <Rows label={t('targets.title')}>
        {rows.map(({ subject, bounds, ...row }) => {
          const isInherited = isOfCompany && !row.isOfCompany;
          return (
            <Row
              key={subject.name}
              title={
                <>
                  {subject.label} {subject.isPinned && <Badge tone="info">{t('targets.pinned')}</Badge>}
                  {isOfCompany && (
                    <Badge>{t(isInherited ? 'targets.ofWorkspace' : 'targets.ofCompany')}</Badge>
                  )}
                </>
              }
              detail={bounds || (!subject.isPinned && t('targets.off'))}
              actions={
                <Allowed to={permission}>
                  <TargetDialog
                    label={t(isInherited ? 'targets.override' : 'edit')}
                    {...{ subject, scales, save }}
                  />
                  {!isInherited && (
                    <AskFirst
                      label={t('remove')}
                      question={t(isOfCompany ? 'targets.removeOwnQuestion' : 'targets.removeQuestion', {
                        name: subject.label,
                      })}
                      answer={t('targets.removeAnswer')}
                      action={remove}
                      fields={{ metric: subject.name }}
                    />
                  )}
                </Allowed>
              }
            />
          );
        })}
      </Rows>
    </Card>
  );
}
