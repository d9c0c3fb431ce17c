import Link from 'next/link';
import { useTranslations } from 'next-intl';
import type { WorkspaceSettings } from '@/lib/server/team/workspaces';
import { Checkbox } from '../ui/checkbox';
import { TextField } from '../ui/field';
import { Form, Submit, type FormAction } from '../ui/form';
import { Notice } from '../ui/notice';

interface WorkspaceSettingsFormProps {
  settings: WorkspaceSettings;
  mayChange: boolean;
  hasSecondFactor: boolean;
  save: FormAction;
}

export function WorkspaceSettingsForm({
  settings,
  mayChange,
  hasSecondFactor,
  save,
}: WorkspaceSettingsFormProps) {
  const t = useTranslations();
  return (
    <Form action={save} confirms>
      {!mayChange && <Notice tone="info">{t('team.settings.ownersOnly')}</Notice>}
      <fieldset disabled={!mayChange} className="max-w-xl min-w-0 space-y-3">
        <TextField
          name="name"
          label={t('team.workspaces.name')}
          defaultValue={settings.name}
          required
          maxLength={100}
        />
        <div>
          <Checkbox
            name="requiresSecondFactor"
            label={t('team.settings.secondFactor')}
            hint={t('team.settings.secondFactorHint')}
            defaultChecked={settings.requiresSecondFactor}
            disabled={!hasSecondFactor}
          />
          {mayChange && !hasSecondFactor && (
            <p className="pl-6.5 text-xs text-muted">
              {t.rich('team.settings.ownSecondFactorFirst', {
                link: (words) => (
                  <Link href="/account/security" className="font-medium text-accent underline">
                    {words}
                  </Link>
                ),
              })}
            </p>
          )}
        </div>
        <Checkbox
          name="requiresSeparateApprover"
          label={t('team.settings.separateApprover')}
          hint={t('team.settings.separateApproverHint')}
          defaultChecked={settings.requiresSeparateApprover}
        />
      </fieldset>
      {mayChange && <Submit>{t('common.save')}</Submit>}
    </Form>
  );
}
