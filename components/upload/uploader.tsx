'use client';

import { Download, LoaderCircle, ScanSearch } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { ORIGINS, SCOPES } from '@/lib/core/statements/statement';
import { Button, buttonClass } from '../ui/button';
import { Card } from '../ui/card';
import { EmptyState } from '../ui/empty-state';
import { SelectField, TextField, type Option } from '../ui/field';
import { FormState } from '../ui/form';
import { Notice } from '../ui/notice';
import { DropZone } from './drop-zone';
import { Preview } from './preview';
import { useUpload, type UploadActions, type UploadOptions } from './use-upload';

interface UploaderProps {
  actions: UploadActions;
  scenario: 'actual' | 'plan';
  units: Option[];
  periods: Option[];
  planNames: string[];
}

export function Uploader({ actions, scenario, units, periods, planNames }: UploaderProps) {
  const t = useTranslations();
  const upload = useUpload(actions, scenario);
  const { files, options, preview, error, isReading, isStoring } = upload;
  const select = (
    name: Exclude<keyof UploadOptions, 'planName'>,
    choices: Option[],
    value = options[name],
  ) => (
    <SelectField
      name={name}
      label={t(`upload.options.${name}`)}
      value={value}
      options={choices}
      onChange={({ target }) => upload.choose({ [name]: target.value })}
    />
  );
  const fromFile = { value: '', label: t('upload.fromFile') };

  return (
    <FormState value={{ error, isPending: isStoring }}>
      <div className="grid items-start gap-4 lg:grid-cols-5">
        <Card
          title={t(scenario === 'plan' ? 'plan.upload' : 'company.upload')}
          subtitle={t(scenario === 'plan' ? 'upload.planHelp' : 'upload.help')}
          className="lg:col-span-2"
        >
          <DropZone files={files} onChange={upload.chooseFiles} />
          <div className="grid gap-4 sm:grid-cols-2">
            {select(
              'scenario',
              (['actual', 'plan'] as const).map((value) => ({
                value,
                label: t(`upload.scenarios.${value}`),
              })),
            )}
            {select('unit', [fromFile, ...units])}
            {(error?.needs === 'period' || options.period) && select('period', [fromFile, ...periods])}
          </div>
          <a href="/template" download className={buttonClass('quiet', '-ml-3.5')}>
            <Download />
            {t('upload.template')}
          </a>
        </Card>

        <div className="min-w-0 space-y-4 lg:col-span-3" aria-busy={isReading}>
          {isReading && (
            <p role="status" className="flex items-center gap-2 text-sm text-muted">
              <LoaderCircle className="size-4 animate-spin" />
              {t('upload.reading')}
            </p>
          )}
          {error && !isReading && (
            <Notice tone="bad">
              <p>{error.message}</p>
              <p>
                {error.needs
                  ? t('upload.chooseOption', { option: t(`upload.options.${error.needs}`) })
                  : t('upload.nothingStored')}
              </p>
            </Notice>
          )}
          {files.length === 0 && (
            <EmptyState icon={ScanSearch} title={t('upload.emptyTitle')} text={t('upload.emptyText')} />
          )}
          {preview && (
            <Card title={t('upload.preview')} subtitle={t('upload.previewHelp')}>
              <Preview preview={preview} />
              <div className="grid gap-4 sm:grid-cols-2">
                {select(
                  'scope',
                  SCOPES.map((value) => ({ value, label: t(`scopes.${value}`) })),
                  options.scope || preview.scope,
                )}
                {preview.hasActuals &&
                  select(
                    'origin',
                    ORIGINS.map((value) => ({ value, label: t(`origins.${value}`) })),
                  )}
                {preview.suggestedPlanName && (
                  <TextField
                    name="planName"
                    label={t('upload.options.planName')}
                    hint={t('upload.planNameHint')}
                    list="plan-names"
                    maxLength={100}
                    placeholder={preview.suggestedPlanName}
                    value={options.planName}
                    onChange={({ target }) => upload.namePlan(target.value)}
                  />
                )}
                <datalist id="plan-names">
                  {planNames.map((name) => (
                    <option key={name} value={name} />
                  ))}
                </datalist>
              </div>
              <Button tone="primary" disabled={isReading || isStoring} onClick={upload.store}>
                {isStoring && <LoaderCircle className="animate-spin" />}
                {t('upload.confirm')}
              </Button>
            </Card>
          )}
        </div>
      </div>
    </FormState>
  );
}
