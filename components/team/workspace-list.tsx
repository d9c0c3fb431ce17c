import { useTranslations } from 'next-intl';
import type { ListedWorkspace } from '@/lib/server/team/workspaces';
import { Badge } from '../ui/badge';
import { Form, Submit, type FormAction } from '../ui/form';
import { Row, Rows } from '../ui/rows';
import { LeaveWorkspace } from './leave-workspace';

interface WorkspaceListProps {
  workspaces: ListedWorkspace[];
  switchTo: FormAction;
  leave: FormAction;
}

export function WorkspaceList({ workspaces, switchTo, leave }: WorkspaceListProps) {
  const t = useTranslations('team');
  return (
    <Rows label={t('workspaces.title')}>
      {workspaces.map(({ id, name, role, isInUse, isLastOwner }) => (
        <Row
          key={id}
          title={
            <>
              {name} {isInUse && <Badge tone="info">{t('workspaces.inUse')}</Badge>}
            </>
          }
          detail={isLastOwner ? t('workspaces.onlyOwner') : t(`roles.${role}`)}
          actions={
            <>
              {!isLastOwner && <LeaveWorkspace {...{ id, name, leave }} />}
              <Form action={switchTo} className="grid gap-2">
                <input type="hidden" name="workspaceId" value={id} />
                <Submit tone="secondary">{t('workspaces.open')}</Submit>
              </Form>
            </>
          }
        />
      ))}
    </Rows>
  );
}
