import { Plus, Sigma } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { AskFirst } from '../team/ask-first';
import { Allowed } from '../ui/allowed';
import { Badge } from '../ui/badge';
import { ButtonLink } from '../ui/button';
import { Card } from '../ui/card';
import { EmptyState } from '../ui/empty-state';
import type { FormAction } from '../ui/form';
import { Row, Rows } from '../ui/rows';
import type { MeasureListModel } from './measure-list-model';

export function MeasureList({ measures, remove }: { measures: MeasureListModel; remove: FormAction }) {
  const t = useTranslations('measures');
  const add = (
    <Allowed to="measures:manage">
      <ButtonLink tone="primary" href="/metrics/new">
        <Plus />
        {t('add')}
      </ButtonLink>
    </Allowed>
  );
  if (measures.length === 0)
    return (
      <EmptyState icon={Sigma} title={t('emptyTitle')} text={t('emptyText')}>
        {add}
      </EmptyState>
    );
  return (
    <Card title={t('own')} aside={add}>
      <Rows label={t('own')}>
        {measures.map(({ name, code, label, meaning, unit, good, words, users }) => (
          <Row
            key={code}
            title={
              <>
                {label} <Badge>{t(`units.${unit}`)}</Badge> {good && <Badge>{t(`directions.${good}`)}</Badge>}
              </>
            }
            actions={
              <Allowed to="measures:manage">
                <ButtonLink href={`/metrics/edit/${code}`}>{t('edit')}</ButtonLink>
                {users.length === 0 && (
                  <AskFirst
                    label={t('remove')}
                    question={t('removeQuestion', { name: label })}
                    answer={t('removeAnswer')}
                    action={remove}
                    fields={{ code }}
                  />
                )}
              </Allowed>
            }
          >
            <div className="space-y-0.5 wrap-anywhere text-muted">
              <p className="text-ink">= {words}</p>
              {meaning && <p>{meaning}</p>}
              <p className="text-xs">
                <code>{name}</code>
                {users.length > 0 && ` · ${t('usedBy', { names: users.join('; ') })}`}
              </p>
            </div>
          </Row>
        ))}
      </Rows>
    </Card>
  );
}
