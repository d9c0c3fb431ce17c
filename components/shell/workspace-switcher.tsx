import { Check, ChevronsUpDown, LayoutGrid } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { Membership } from '@/lib/server/access/caller';
import { ButtonLink } from '../ui/button';
import { Form, Submit, type FormAction } from '../ui/form';
import { Menu } from './menu';
import { menuItemClass } from './menu-item';

function Entry({ workspaceName, role }: Membership) {
  const t = useTranslations('team.roles');
  return (
    <span className="min-w-0 flex-1 py-1.5 whitespace-normal">
      <span className="line-clamp-2 wrap-anywhere">{workspaceName}</span>
      <span className="block text-xs font-normal text-muted">{t(role)}</span>
    </span>
  );
}

interface WorkspaceSwitcherProps {
  current: Membership;
  others: Membership[];
  switchTo: FormAction;
}

export function WorkspaceSwitcher({ current, others, switchTo }: WorkspaceSwitcherProps) {
  const t = useTranslations('team');
  return (
    <Menu
      label={t('menu.switcher', { name: current.workspaceName })}
      className="mr-1 h-9! max-w-72 min-w-0 border border-line px-2 sm:px-3"
      panelClassName="sm:mr-13"
      face={
        <>
          <span className="truncate">{current.workspaceName}</span>
          <ChevronsUpDown className="size-4 shrink-0 text-muted" />
        </>
      }
    >
      <div>
        <p className="flex items-center gap-2.5 rounded-lg bg-wash px-2.5 text-sm font-medium">
          <Entry {...current} />
          <Check
            role="img"
            aria-hidden={false}
            aria-label={t('workspaces.inUse')}
            className="size-4 text-accent"
          />
        </p>
        {others.map((other) => (
          <Form key={other.workspaceId} action={switchTo} className="mt-0.5 grid gap-1">
            <input type="hidden" name="workspaceId" value={other.workspaceId} />
            <Submit tone="quiet" className={menuItemClass}>
              <Entry {...other} />
            </Submit>
          </Form>
        ))}
      </div>
      <div className="grid">
        <ButtonLink tone="quiet" href="/workspaces" className={menuItemClass}>
          <LayoutGrid />
          {t('menu.allWorkspaces')}
        </ButtonLink>
      </div>
    </Menu>
  );
}
