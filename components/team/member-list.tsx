import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { ListedMember } from '@/lib/server/team/list-members';
import { Allowed } from '../ui/allowed';
import { Badge } from '../ui/badge';
import type { FormAction } from '../ui/form';
import { Row, Rows } from '../ui/rows';
import { AskFirst } from './ask-first';
import { ChangeMember } from './change-member';
import type { CompanySearch } from './company-picker';
import { TermsSummary } from './terms-summary';

interface MemberListProps {
  members: ListedMember[];
  change: FormAction;
  remove: FormAction;
  search: CompanySearch;
  /** Stands in the reader's own row. */
  leaveButton: ReactNode;
}

export function MemberList({ members, change, remove, search, leaveButton }: MemberListProps) {
  const t = useTranslations('team');
  const actionsFor = (member: ListedMember) => (
    <>
      <Allowed to="members:manage">
        <ChangeMember {...{ member, change, search }} />
        {!member.isYou && (
          <AskFirst
            label={t('members.remove')}
            question={t('members.removeQuestion', { name: member.name })}
            answer={t('members.removeAnswer')}
            action={remove}
            fields={{ userId: member.id }}
          />
        )}
      </Allowed>
      {member.isYou && leaveButton}
    </>
  );
  return (
    <Rows label={t('members.title')}>
      {members.map((member) => (
        <Row
          key={member.id}
          title={
            <>
              {member.name}
              {member.isYou && <span className="font-normal text-muted">({t('members.you')})</span>}
              <Badge tone={member.role === 'owner' ? 'info' : 'plain'}>{t(`roles.${member.role}`)}</Badge>
              {member.lacksSecondFactor && <Badge tone="watch">{t('members.noSecondFactor')}</Badge>}
            </>
          }
          detail={
            <>
              {member.email} ·{' '}
              {member.isYou && member.isLastOwner ? t('workspaces.onlyOwner') : <TermsSummary {...member} />}
            </>
          }
          actions={!member.isLastOwner && actionsFor(member)}
        />
      ))}
    </Rows>
  );
}
