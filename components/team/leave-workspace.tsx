import { useTranslations } from 'next-intl';
import type { FormAction } from '../ui/form';
import { AskFirst } from './ask-first';

export function LeaveWorkspace({ id, name, leave }: { id: string; name: string; leave: FormAction }) {
  const t = useTranslations('team.workspaces');
  return (
    <AskFirst
      label={t('leave')}
      question={t('leaveQuestion', { name })}
      answer={t('leaveAnswer')}
      action={leave}
      fields={{ workspaceId: id }}
    />
  );
}
