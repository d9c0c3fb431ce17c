import { LogOut, Settings } from 'lucide-react';
import Link from 'next/link';
import { useTranslations } from 'next-intl';
import { ButtonLink } from '../ui/button';
import { Form, Submit, type FormAction } from '../ui/form';
import { LanguageSwitch } from './language-switch';
import { Logo } from './logo';

export const pageWidthClass = 'mx-auto w-full max-w-[1360px] px-4 sm:px-6';

interface TopBarProps {
  userName: string;
  workspaceName: string;
  signOut: FormAction;
}

export function TopBar({ userName, workspaceName, signOut }: TopBarProps) {
  const t = useTranslations();
  return (
    <header className="border-b border-line bg-white print:hidden">
      <div className={`${pageWidthClass} flex h-14 items-center sm:gap-2`}>
        <Logo />
        <nav aria-label={t('common.mainNavigation')} className="mr-auto ml-1 sm:ml-6">
          <Link
            href="/companies"
            className="block rounded-lg px-2 py-2 text-sm font-medium whitespace-nowrap hover:bg-wash sm:px-3"
          >
            {t('companies.title')}
          </Link>
        </nav>
        <p className="mr-2 max-w-72 text-right text-xs leading-tight max-md:hidden">
          <span className="block truncate font-medium">{userName}</span>
          {workspaceName !== userName && <span className="block truncate text-muted">{workspaceName}</span>}
        </p>
        <ButtonLink tone="quiet" href="/settings" title={t('tokens.page')} className="px-2.5!">
          <Settings />
          <span className="sr-only">{t('tokens.page')}</span>
        </ButtonLink>
        <LanguageSwitch />
        <Form action={signOut} className="flex">
          <Submit tone="quiet" className="max-sm:px-2.5">
            <LogOut />
            <span className="max-sm:sr-only">{t('accounts.signOut')}</span>
          </Submit>
        </Form>
      </div>
    </header>
  );
}
