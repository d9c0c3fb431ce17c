import { Users } from 'lucide-react';
import Link from 'next/link';
import { useTranslations } from 'next-intl';
import type { PeerGroup } from '@/lib/server/peers/groups';
import { AskFirst } from '../team/ask-first';
import type { CompanySearch } from '../team/company-picker';
import { Allowed } from '../ui/allowed';
import { Card } from '../ui/card';
import { EmptyState } from '../ui/empty-state';
import type { FormAction } from '../ui/form';
import { Row, Rows } from '../ui/rows';
import { GroupDialog } from './group-dialog';

interface GroupListProps {
  groups: PeerGroup[];
  save: FormAction;
  remove: FormAction;
  search: CompanySearch;
}

export function GroupList({ groups, save, remove, search }: GroupListProps) {
  const t = useTranslations('peers.groups');
  const add = (
    <Allowed to="peers:manage">
      <GroupDialog {...{ save, search }} />
    </Allowed>
  );
  if (groups.length === 0)
    return (
      <EmptyState icon={Users} title={t('emptyTitle')} text={t('emptyText')}>
        <div className="text-left">{add}</div>
      </EmptyState>
    );
  return (
    <Card title={t('title')} subtitle={t('help')} aside={add}>
      <Rows label={t('title')}>
        {groups.map((group) => (
          <Row
            key={group.id}
            title={group.name}
            detail={t('count', { count: group.companies.length })}
            actions={
              <Allowed to="peers:manage">
                <GroupDialog {...{ group, save, search }} />
                <AskFirst
                  label={t('remove')}
                  question={t('removeQuestion', { name: group.name })}
                  answer={t('removeAnswer')}
                  action={remove}
                  fields={{ id: group.id }}
                />
              </Allowed>
            }
          >
            <div className="flex flex-wrap gap-1.5">
              {group.companies.map(({ id, name }) => (
                <Link
                  key={id}
                  href={`/compare/peers?company=${id}&group=${group.id}`}
                  prefetch={false}
                  className="max-w-full truncate rounded-md bg-accent-soft px-2 py-1 text-accent hover:underline"
                >
                  {name}
                </Link>
              ))}
            </div>
          </Row>
        ))}
      </Rows>
    </Card>
  );
}
