import Link from 'next/link';
import { useTranslations } from 'next-intl';
import type { Caller } from '@/lib/server/access/caller';
import { Bell } from '../notices/bell';
import type { FormAction } from '../ui/form';
import { Logo } from './logo';
import { UserMenu } from './user-menu';
import { WorkspaceSwitcher } from './workspace-switcher';

export const pageWidthClass = 'mx-auto w-full max-w-[1360px] px-4 sm:px-6';

const navLinkClass =
  'rounded-lg px-2 py-2 text-sm font-medium whitespace-nowrap -outline-offset-2 hover:bg-wash sm:px-3';

const SECTIONS = [
  { href: '/companies', title: 'companies.title' },
  { href: '/memos', title: 'memos.navigation' },
  { href: '/compare', title: 'peers.title' },
  { href: '/worksheets', title: 'worksheet.title' },
  { href: '/metrics', title: 'measures.title' },
] as const;

interface TopBarProps extends Pick<Caller, 'userName' | 'userEmail' | 'memberships'> {
  switchTo: FormAction;
  signOut: FormAction;
  unread: number;
}

export function TopBar({ userName, userEmail, memberships, switchTo, signOut, unread }: TopBarProps) {
  const t = useTranslations();
  const [current, ...others] = memberships;
  return (
    <header className="border-b border-line bg-white print:hidden">
      <div className={`${pageWidthClass} flex flex-wrap items-center gap-x-2 sm:gap-x-6`}>
        <Logo isCompact />
        {/* On a phone, several links take a line of their own. */}
        <nav
          aria-label={t('common.mainNavigation')}
          className="flex overflow-x-auto max-md:has-[a+a]:order-last max-md:has-[a+a]:basis-full max-md:has-[a+a]:pb-1"
        >
          {current ? (
            SECTIONS.map(({ href, title }) => (
              <Link key={href} href={href} className={navLinkClass}>
                {t(title)}
              </Link>
            ))
          ) : (
            <Link href="/workspaces" className={navLinkClass}>
              {t('team.workspaces.title')}
            </Link>
          )}
        </nav>
        <div className="flex h-14 min-w-0 flex-1 items-center justify-end sm:gap-2">
          {/* The key closes the menu once the switch is made. */}
          {current && <WorkspaceSwitcher key={current.workspaceId} {...{ current, others, switchTo }} />}
          {current && <Bell rendered={{ unread }} />}
          <UserMenu name={userName} email={userEmail} signOut={signOut} />
        </div>
      </div>
    </header>
  );
}
