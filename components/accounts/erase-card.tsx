import { useTranslations } from 'next-intl';
import type { Erasure } from '@/lib/server/accounts/erase-account';
import { Card } from '../ui/card';
import { Checkbox, CheckboxGroup } from '../ui/checkbox';
import { Disclosure } from '../ui/disclosure';
import { Form, Submit, type FormAction } from '../ui/form';
import { Notice } from '../ui/notice';
import { CurrentPasswordField } from './fields';

interface EraseCardProps extends Erasure {
  hasPassword: boolean;
  action: FormAction;
}

function EraseForm({ erased, hasPassword, action }: Omit<EraseCardProps, 'blocking'>) {
  const t = useTranslations('accounts.erase');
  return (
    <Form action={action}>
      {erased.length > 0 && (
        <Notice tone="watch">
          <p>{t('alone')}</p>
          <ul className="list-disc pl-5">
            {erased.map(({ id, name, companies }) => (
              <li key={id}>
                <input type="hidden" name="workspaceIds" value={id} />
                <strong className="font-semibold">{name}</strong> · {t('companies', { count: companies })}
              </li>
            ))}
          </ul>
        </Notice>
      )}
      <ul className="list-disc space-y-1 pl-5 text-sm">
        {(['access', 'uploads', 'log'] as const).map((effect) => (
          <li key={effect}>{t(`effects.${effect}`)}</li>
        ))}
      </ul>
      {hasPassword && (
        <div className="grid gap-4 sm:grid-cols-2">
          <CurrentPasswordField />
        </div>
      )}
      <CheckboxGroup name="isUnderstood" legend={t('confirmation')}>
        <Checkbox name="isUnderstood" label={t('understood')} />
      </CheckboxGroup>
      <Submit tone="danger">{t('submit')}</Submit>
    </Form>
  );
}

export function EraseCard({ blocking, ...form }: EraseCardProps) {
  const t = useTranslations('accounts.erase');
  return (
    <Card title={t('title')} subtitle={t('text')}>
      <Disclosure summary={t('open')}>
        {blocking.length === 0 ? (
          <EraseForm {...form} />
        ) : (
          <Notice tone="watch">
            <p>{t('blocked')}</p>
            <ul className="list-disc pl-5 font-semibold">
              {blocking.map(({ id, name }) => (
                <li key={id}>{name}</li>
              ))}
            </ul>
          </Notice>
        )}
      </Disclosure>
    </Card>
  );
}
