import { Download } from 'lucide-react';
import { getTranslations } from 'next-intl/server';
import { EraseCard } from '@/components/accounts/erase-card';
import { PasswordCard } from '@/components/accounts/password-card';
import { buttonClass } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { TextField } from '@/components/ui/field';
import { Form, Submit } from '@/components/ui/form';
import { titled } from '@/lib/i18n/page-title';
import { previewErasure } from '@/lib/server/accounts/erase-account';
import { isPasswordSet } from '@/lib/server/accounts/own-account';
import { enterAccount } from '@/lib/server/doors/page';
import { changePasswordAction, eraseAccountAction, renameUserAction } from './actions';

export const generateMetadata = titled((t) => t('accounts.page.title'));

export default async function AccountPage() {
  const user = await enterAccount();
  const [hasPassword, erasure] = await Promise.all([isPasswordSet(user), previewErasure(user)]);
  const t = await getTranslations('accounts');
  return (
    <>
      <Card
        title={t('page.profile')}
        subtitle={t('page.signsInAs', { email: user.userEmail })}
        className="wrap-anywhere"
      >
        <Form action={renameUserAction} confirms>
          <div className="grid gap-4 sm:grid-cols-2">
            <TextField
              name="name"
              label={t('name')}
              defaultValue={user.userName}
              autoComplete="name"
              required
            />
          </div>
          <Submit>{t('page.saveName')}</Submit>
        </Form>
      </Card>
      <PasswordCard email={user.userEmail} hasPassword={hasPassword} action={changePasswordAction} />
      <Card title={t('export.title')} subtitle={t('export.text')}>
        {/* Not a Link, which would fetch the file ahead of the click. */}
        <a href="/account/export" className={buttonClass('secondary')}>
          <Download />
          {t('export.download')}
        </a>
      </Card>
      <EraseCard {...erasure} hasPassword={hasPassword} action={eraseAccountAction} />
    </>
  );
}
