'use client';

import { useLocale, useTranslations } from 'next-intl';
import { useState, type ChangeEvent } from 'react';
import { FREQUENCIES, MONTHS, type Frequency } from '@/lib/core/covenants/calendar';
import { BASES, RULES } from '@/lib/core/covenants/terms';
import { MEASURE_UNITS } from '@/lib/core/measures/measure';
import { SCOPES } from '@/lib/core/statements/statement';
import { FormulaGuide } from '../measures/formula-guide';
import { FormulaInput } from '../measures/formula-input';
import { usePreview, type PreviewAction } from '../measures/use-preview';
import { Button, ButtonLink } from '../ui/button';
import { surfaceClass } from '../ui/card';
import { NumberField, SelectField, TextField } from '../ui/field';
import { FigureTable } from '../ui/figure-table';
import { Form, Submit, useIsHydrated, type FormAction } from '../ui/form';
import { Notice } from '../ui/notice';
import type { CovenantDraft, CovenantEditorModel } from './editor-model';
import { LimitSteps } from './limit-steps';

interface CovenantEditorProps {
  model: CovenantEditorModel;
  back: string;
  save: FormAction;
  preview: PreviewAction;
}

const optionsOf = <T extends string>(values: readonly T[], label: (value: T) => string) =>
  values.map((value) => ({ value, label: label(value) }));

export function CovenantEditor({ model, back, save, preview }: CovenantEditorProps) {
  const t = useTranslations('loanForm');
  const all = useTranslations();
  const isHydrated = useIsHydrated();
  // The fields keep what they started with when the page is refreshed, so the revision must too.
  const [stored] = useState(model.stored);
  const [draft, setDraft] = useState(model.start);
  const change = (part: Partial<CovenantDraft>) => setDraft((old) => ({ ...old, ...part }));
  const { name, steps, ...tried } = draft;
  const checked = usePreview(preview, { ...tried, steps: JSON.stringify(steps), locale: useLocale() });

  const field = (key: Exclude<keyof CovenantDraft, 'steps'>) => ({
    name: key,
    value: draft[key],
    onChange: ({ target }: ChangeEvent<HTMLInputElement | HTMLSelectElement>) =>
      change({ [key]: target.value }),
  });

  function changeFrequency(frequency: Frequency) {
    const months = MONTHS[frequency];
    change({
      frequency,
      steps: steps.map((step) => ({ ...step, end: Math.ceil(step.end / months) * months })),
    });
  }

  return (
    <Form
      action={save}
      revision={stored?.revision}
      className={`${surfaceClass} max-w-5xl space-y-4 p-4 sm:p-5`}
    >
      <input type="hidden" name="loan" value={model.loan.id} />
      {stored && <input type="hidden" name="id" value={stored.id} />}
      <header>
        <h2 className="text-base font-semibold">{model.title}</h2>
        <p className="text-sm wrap-anywhere text-muted">{model.loan.name}</p>
      </header>
      {!stored && (
        <fieldset className="min-w-0">
          <legend className="mb-1 text-sm font-medium">{t('starters')}</legend>
          <div className="flex flex-wrap gap-2">
            {model.starters.map(({ limit, ...starter }) => (
              <Button
                key={starter.formula}
                disabled={!isHydrated}
                aria-pressed={draft.formula === starter.formula}
                className="whitespace-normal! aria-pressed:border-accent aria-pressed:bg-accent-soft"
                onClick={() => change({ ...starter, steps: [{ end: steps[0]!.end, limit }] })}
              >
                {starter.name}
              </Button>
            ))}
          </div>
        </fieldset>
      )}
      <div className="grid gap-4 sm:grid-cols-2 md:grid-cols-4">
        <div className="sm:col-span-2">
          <TextField {...field('name')} label={t('covenantName')} autoComplete="off" />
        </div>
        <SelectField
          {...field('unit')}
          label={all('measures.unit')}
          options={optionsOf(MEASURE_UNITS, (each) => all(`measures.units.${each}`))}
        />
        <SelectField
          {...field('rule')}
          label={t('rule')}
          options={optionsOf(RULES, (each) => t(`rules.${each}`))}
        />
      </div>
      <FormulaInput
        value={draft.formula}
        onChange={(formula) => change({ formula })}
        terms={model.terms}
        checked={checked}
      />
      <FormulaGuide {...model} />
      <div className="grid gap-4 sm:grid-cols-2 md:grid-cols-4">
        <SelectField
          {...field('frequency')}
          label={t('frequency')}
          onChange={({ target }) => changeFrequency(target.value as Frequency)}
          options={optionsOf(FREQUENCIES, (each) => t(`frequencies.${each}`))}
        />
        <SelectField
          {...field('basis')}
          label={t('basis')}
          options={optionsOf(BASES, (each) => t(`bases.${each}`))}
        />
        <SelectField
          {...field('scope')}
          label={t('scope')}
          options={optionsOf(SCOPES, (each) => all(`scopes.${each}`))}
        />
        <NumberField {...field('margin')} label={t('margin')} hint={t('marginHint')} unit="%" />
      </div>
      <LimitSteps
        steps={steps}
        unit={draft.unit}
        periods={model.periods[draft.frequency]}
        onChange={(changed) => change({ steps: changed })}
      />
      <section className="space-y-3 border-y border-line py-4">
        <h3 className="text-sm font-semibold">{t('trial')}</h3>
        <div aria-busy={checked?.isStale} className="max-w-2xl transition-opacity aria-busy:opacity-50">
          {checked?.failure ? (
            <Notice tone="bad">{checked.failure}</Notice>
          ) : checked?.table ? (
            <FigureTable table={checked.table} />
          ) : (
            <p className="text-sm text-muted">{t('noTrial')}</p>
          )}
        </div>
        {model.notes.map((note) => (
          <p key={note} className="text-xs text-muted">
            {note}
          </p>
        ))}
      </section>
      <div className="flex flex-wrap gap-2">
        <Submit>{all('common.save')}</Submit>
        <ButtonLink href={back}>{all('common.cancel')}</ButtonLink>
      </div>
    </Form>
  );
}
