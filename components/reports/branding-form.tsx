'use client';

import Image from 'next/image';
import { useTranslations } from 'next-intl';
import type { Branding } from '@/lib/server/reports/branding';
import { Checkbox } from '../ui/checkbox';
import { TextField } from '../ui/field';
import { Form, Submit, type FormAction } from '../ui/form';

interface BrandingFormProps {
  branding: Branding;
  workspaceName: string;
  limits: { kilobytes: number; pixels: number };
  mayChange: boolean;
  save: FormAction;
}

export function BrandingForm({
  branding: { name, logo },
  workspaceName,
  limits,
  mayChange,
  save,
}: BrandingFormProps) {
  const t = useTranslations();
  // A body past the server's limit gets no answer that could be shown.
  const send: FormAction = async (form) => {
    const file = form.get('logo');
    if (file instanceof File && file.size > limits.kilobytes * 1024)
      return { ok: false, error: { code: 'logoTooLarge', message: t('errors.logoTooLarge', limits) } };
    return save(form);
  };
  return (
    <Form action={send} confirms>
      <fieldset disabled={!mayChange} className="max-w-xl min-w-0 space-y-3">
        <TextField
          name="name"
          label={t('reportsTab.branding.name')}
          hint={t('reportsTab.branding.nameHint')}
          defaultValue={name ?? ''}
          placeholder={workspaceName}
          maxLength={150}
        />
        {/* The key empties the choice of file once it is saved. */}
        <div key={logo?.dataUrl} className="space-y-3">
          {logo && (
            <div className="flex flex-wrap items-center gap-4">
              <Image
                src={logo.dataUrl}
                width={logo.width}
                height={logo.height}
                alt={t('reportsTab.branding.current')}
                className="h-16 w-auto max-w-56 rounded-lg border border-line object-contain p-2"
              />
              {mayChange && <Checkbox name="removesLogo" label={t('reportsTab.branding.remove')} />}
            </div>
          )}
          {mayChange && (
            <TextField
              type="file"
              name="logo"
              accept="image/png,image/jpeg"
              label={t('reportsTab.branding.logo')}
              hint={t('reportsTab.branding.logoHint', limits)}
              className="w-full text-sm text-muted file:mr-3 file:min-h-10 file:cursor-pointer file:rounded-lg file:border file:border-slate-300 file:bg-white file:px-3.5 file:font-medium file:text-ink"
            />
          )}
        </div>
      </fieldset>
      {mayChange && <Submit>{t('reportsTab.branding.save')}</Submit>}
    </Form>
  );
}
