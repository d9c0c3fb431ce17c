'use client';

import { Keyboard, ScanSearch } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { Review } from '../review/review';
import { Button, ButtonLink } from '../ui/button';
import { Card } from '../ui/card';
import { Disclosure } from '../ui/disclosure';
import { EmptyState } from '../ui/empty-state';
import { SelectField, type Option } from '../ui/field';
import { DropZone } from './drop-zone';
import { Outcome } from './outcome';
import { PasteBox } from './paste-box';
import { useUpload, type UploadActions } from './use-upload';

interface UploaderProps {
  companyId: string;
  actions: UploadActions;
  scenario: 'actual' | 'plan';
  units: Option[];
  templates: Option[];
  planNames: string[];
}

export function Uploader({ companyId, actions, scenario, units, templates, planNames }: UploaderProps) {
  const t = useTranslations();
  const upload = useUpload(actions, { scenario });
  const { request, preview } = upload;
  const { files, answers } = request;

  function chooseFiles(chosen: File[]) {
    // A correction names a cell, so it must not fall on a file that was swapped for another of the same name.
    const keepsAll = files.every((file) => chosen.includes(file));
    void upload.read({ files: chosen, table: 0, answers: keepsAll ? answers : {} });
  }

  const select = (name: 'scenario' | 'unit', options: Option[]) => (
    <SelectField
      name={name}
      label={t(`upload.options.${name}`)}
      value={request[name]}
      options={options}
      onChange={({ target }) => upload.read({ [name]: target.value })}
    />
  );

  return (
    <div className="space-y-4" data-unsaved={files.length > 0 || undefined}>
      <div className="grid items-start gap-4 lg:grid-cols-5">
        <Card
          title={t(scenario === 'plan' ? 'plan.upload' : 'company.upload')}
          subtitle={t(scenario === 'plan' ? 'upload.planHelp' : 'upload.help')}
          className="lg:col-span-2"
        >
          <DropZone files={files} onChange={chooseFiles} />
          <div className="grid gap-4 sm:grid-cols-2">
            {select(
              'scenario',
              (['actual', 'plan'] as const).map((value) => ({
                value,
                label: t(`upload.scenarios.${value}`),
              })),
            )}
            {select('unit', [{ value: '', label: t('upload.fromFile') }, ...units])}
          </div>
          <div>
            <PasteBox
              taken={files.map(({ name }) => name)}
              onPaste={(file) => chooseFiles([...files, file])}
            />
            <Disclosure summary={t('upload.template')}>
              <ul className="space-y-1 pl-5 text-sm">
                {templates.map(({ value, label }) => (
                  <li key={value}>
                    <a
                      href={`/template?form=${value}`}
                      download
                      className="inline-block py-1 text-accent underline"
                    >
                      {label}
                    </a>
                  </li>
                ))}
              </ul>
            </Disclosure>
          </div>
          <ButtonLink href={`/companies/${companyId}/enter?scenario=${scenario}`}>
            <Keyboard />
            {t('entry.title')}
          </ButtonLink>
        </Card>
        <div className="min-w-0 lg:col-span-3">
          {!preview && !upload.refusal && (
            <EmptyState icon={ScanSearch} title={t('upload.emptyTitle')} text={t('upload.emptyText')} />
          )}
          <Outcome upload={upload} planNames={planNames} />
        </div>
      </div>
      {preview?.review && (
        <Review
          review={preview.review}
          answers={answers}
          answer={upload.answer}
          showTable={(table) => upload.read({ table })}
          startOver={() => upload.read({ answers: {} })}
        />
      )}
      {preview && !preview.review && Object.keys(answers).length > 0 && (
        <Button onClick={() => upload.read({ answers: {} })}>
          {t('review.startOver', { count: Object.keys(answers).length })}
        </Button>
      )}
    </div>
  );
}
