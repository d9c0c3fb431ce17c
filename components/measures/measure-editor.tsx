'use client';

import { useLocale, useTranslations } from 'next-intl';
import { useState, type ComponentProps } from 'react';
import { DIRECTIONS, MEASURE_UNITS, nameOfCode } from '@/lib/core/measures/measure';
import { DownloadSubject } from '../downloads/subject';
import { TracePanel } from '../trace/panel';
import { ButtonLink } from '../ui/button';
import { surfaceClass } from '../ui/card';
import { SelectField, TextField } from '../ui/field';
import { FigureTable } from '../ui/figure-table';
import { Form, Submit, type FormAction } from '../ui/form';
import { Notice } from '../ui/notice';
import type { EditorModel } from './editor-model';
import { FormulaGuide } from './formula-guide';
import { FormulaInput } from './formula-input';
import { usePreview, type PreviewAction } from './use-preview';

interface MeasureEditorProps {
  model: EditorModel;
  revision: number | undefined;
  companies: { id: string; name: string }[];
  save: FormAction;
  preview: PreviewAction;
  trace: (companyId: string, input: unknown) => ReturnType<ComponentProps<typeof TracePanel>['load']>;
}

export function MeasureEditor({ model, revision, companies, save, preview, trace }: MeasureEditorProps) {
  const t = useTranslations('measures');
  const common = useTranslations('common');
  const { code, start, terms } = model;
  // The fields keep what they started with when the page is refreshed, so the revision must too.
  const [seenRevision] = useState(revision);
  const [formula, setFormula] = useState(start.formula);
  const [unit, setUnit] = useState<string>(start.unit);
  const [companyId, setCompanyId] = useState(companies[0]?.id);
  const checked = usePreview(preview, { code, formula, unit, companyId, locale: useLocale() });
  const absence = !companyId ? 'noCompany' : checked?.words ? 'noFigures' : 'waiting';

  return (
    <>
      <Form action={save} revision={seenRevision} className={`${surfaceClass} space-y-4 p-4 sm:p-5`}>
        {code && <input type="hidden" name="code" value={code} />}
        <div className="grid gap-4 sm:grid-cols-2 md:grid-cols-4">
          <div className="sm:col-span-2">
            <TextField
              name="name"
              label={t('name')}
              hint={code && t('codeHint', { code: nameOfCode(code) })}
              defaultValue={start.label}
              autoComplete="off"
            />
          </div>
          <SelectField
            name="unit"
            label={t('unit')}
            hint={unit === 'percent' ? t('percentHint') : undefined}
            value={unit}
            onChange={({ target }) => setUnit(target.value)}
            options={MEASURE_UNITS.map((value) => ({ value, label: t(`units.${value}`) }))}
          />
          <SelectField
            name="good"
            label={t('good')}
            defaultValue={start.good}
            options={[
              { value: '', label: t('directions.none') },
              ...DIRECTIONS.map((value) => ({ value, label: t(`directions.${value}`) })),
            ]}
          />
        </div>
        <FormulaInput value={formula} onChange={setFormula} {...{ terms, checked }} />
        <FormulaGuide {...model} />
        <section className="space-y-3 border-y border-line py-4">
          <h2 className="text-base font-semibold">{t('preview.title')}</h2>
          {companyId && (
            <div className="max-w-md">
              <SelectField
                name="company"
                label={t('preview.company')}
                value={companyId}
                onChange={({ target }) => setCompanyId(target.value)}
                options={companies.map(({ id, name }) => ({ value: id, label: name }))}
              />
            </div>
          )}
          <div aria-busy={checked?.isStale} className="transition-opacity aria-busy:opacity-50">
            {checked?.failure ? (
              <Notice tone="bad">{checked.failure}</Notice>
            ) : checked?.table ? (
              <DownloadSubject about={companies.filter(({ id }) => id === companyId).map(({ name }) => name)}>
                <FigureTable table={checked.table} />
              </DownloadSubject>
            ) : (
              <p className="text-sm text-muted">{t(`preview.${absence}`)}</p>
            )}
          </div>
        </section>
        <TextField name="meaning" label={t('meaning')} defaultValue={start.meaning} autoComplete="off" />
        <div className="flex flex-wrap gap-2">
          <Submit>{common('save')}</Submit>
          <ButtonLink href="/metrics">{common('cancel')}</ButtonLink>
        </div>
      </Form>
      {companyId && <TracePanel companyId={companyId} load={(input) => trace(companyId, input)} />}
    </>
  );
}
