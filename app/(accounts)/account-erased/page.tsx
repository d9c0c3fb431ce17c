import { getTranslations } from 'next-intl/server';
import { DeadEnd } from '@/components/accounts/dead-end';
import { titled } from '@/lib/i18n/page-title';

export const generateMetadata = titled((t) => t('accounts.erase.doneTitle'));

export default async function AccountErasedPage() {
  const t = await getTranslations('accounts');
  return (
    <DeadEnd
      title={t('erase.doneTitle')}
      text={t('erase.doneText')}
      way={{ label: t('toSignIn'), href: '/sign-in' }}
    />
  );
}
