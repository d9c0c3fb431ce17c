import { LogOut, Settings, UserRound } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { Allowed } from '../ui/allowed';
import { ButtonLink } from '../ui/button';
import { Form, Submit, type FormAction } from '../ui/form';
import { LanguageSwitch } from './language-switch';
import { Menu } from './menu';
import { menuItemClass } from './menu-item';

/** A Vietnamese name ends with the one that a person is called by. */
const initialOf = (name: string) => [...(name.split(' ').at(-1) ?? '')][0];

export function UserMenu({ name, email, signOut }: { name: string; email: string; signOut: FormAction }) {
  const t = useTranslations();
  return (
    <Menu
      label={t('team.menu.user')}
      className="shrink-0 px-1"
      face={
        <span className="grid size-8 place-items-center rounded-full bg-accent-soft font-semibold text-accent uppercase">
          {initialOf(name)}
        </span>
      }
    >
      <div className="text-sm">
        <p className="truncate px-2.5 pt-1.5 font-medium">{name}</p>
        <p className="truncate px-2.5 pb-1.5 text-muted">{email}</p>
      </div>
      <div className="grid">
        <ButtonLink tone="quiet" href="/account" className={menuItemClass}>
          <UserRound />
          {t('team.menu.account')}
        </ButtonLink>
        <Allowed to="workspace:read">
          <ButtonLink tone="quiet" href="/settings" className={menuItemClass}>
            <Settings />
            {t('team.settings.title')}
          </ButtonLink>
        </Allowed>
        <LanguageSwitch className={menuItemClass} />
      </div>
      <Form action={signOut} className="grid gap-1">
        <Submit tone="quiet" className={menuItemClass}>
          <LogOut />
          {t('accounts.signOut')}
        </Submit>
      </Form>
    </Menu>
  );
}
