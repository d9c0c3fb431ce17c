'use client';

import { Plus } from 'lucide-react';
import { useLocale, useTranslations } from 'next-intl';
import { useRef, useState } from 'react';
import { FORM_SETS, TEMPLATE_FORMS, type Form, type TemplateForm } from '@/lib/core/statements/forms';
import { periodOf, priorYearId } from '@/lib/core/statements/periods';
import { Button } from '../ui/button';
import { Card } from '../ui/card';
import { SelectField, type Option } from '../ui/field';
import { useIsHydrated } from '../ui/form';
import { Notice } from '../ui/notice';
import { PeriodPicker } from '../ui/period-picker';
import { Outcome } from '../upload/outcome';
import { useUpload, type UploadActions } from '../upload/use-upload';
import { EntryGrid } from './entry-grid';
import { EntryMenu } from './entry-menu';
import type { StartingPoint } from './starting-point';
import { readColumn, shownAmount, typedFiles, type TypedColumn } from './typed-statements';

const MOST_PERIODS = 8;

interface EntryProps {
  actions: UploadActions;
  start: StartingPoint;
  units: Option[];
  planNames: string[];
}

function imbalanceOf(form: Form, { typed, totals }: TypedColumn) {
  const [assets, resources] = (['totalAssets', 'totalResources'] as const).map((key) => {
    const code = form.lines.find((line) => line.key === key)?.code ?? '';
    return typed.get(code) ?? totals.get(code);
  });
  return assets && resources && !assets.eq(resources) ? assets.minus(resources).abs() : null;
}

export function Entry({ actions, start, units, planNames }: EntryProps) {
  const t = useTranslations();
  const locale = useLocale();
  const upload = useUpload(
    actions,
    { ...start.request, isTyped: true },
    { decided: start.basedOn ? { [start.basedOn]: 'fresh' } : {} },
  );
  const [grid, setGrid] = useState({ set: start.set, periods: start.periods, texts: start.texts, unit: '1' });
  const [position, setPosition] = useState(FORM_SETS[start.set].findIndex(({ id }) => id === start.formId));
  const [obstacle, setObstacle] = useState<string | null>(null);
  const checkButton = useRef<HTMLButtonElement>(null);
  const { set, periods, texts, unit } = grid;
  const forms = FORM_SETS[set];
  const form = forms[position]!;
  const partName = ({ id }: Form) => t(`forms.parts.${id.split('.')[1] as 'balance'}`);

  /** What was checked no longer stands once the grid changes. */
  function change(part: Partial<typeof grid>) {
    setGrid({ ...grid, ...part });
    setObstacle(null);
    if (upload.request.files.length > 0) void upload.read({ files: [] });
  }

  function check() {
    const flawed = forms.find((each) =>
      periods.some((_, column) => readColumn(each, column, texts, locale).invalid.size > 0),
    );
    const typed = typedFiles({ forms, periods, texts, unit, locale, carried: start.carried });
    if (flawed) setObstacle(t('entry.invalidCells', { statement: partName(flawed) }));
    else if (new Set(periods).size < periods.length) setObstacle(t('entry.samePeriod'));
    else if (typed.files.length === 0) setObstacle(t('entry.nothingTyped'));
    else void upload.read(typed);
  }

  const columns = periods.map((period, column) => ({
    name: period,
    figures: readColumn(form, column, texts, locale),
    heading: (
      <PeriodPicker
        label={t('entry.column', { number: column + 1 })}
        value={period}
        onChange={(chosen) => change({ periods: periods.with(column, chosen) })}
      />
    ),
  }));
  const overlaps = upload.preview?.summary?.overlaps ?? [];
  const isOvertaken = overlaps.some(({ replaces }) => replaces.some((id) => id === start.basedOn));

  return (
    <fieldset
      disabled={!useIsHydrated()}
      data-unsaved={texts !== start.texts || undefined}
      className="min-w-0 space-y-4"
    >
      <Card title={t(start.basedOn ? 'entry.correcting' : 'entry.title')} subtitle={t('entry.help')}>
        <div className="grid gap-3 sm:grid-cols-2 lg:grid-cols-4">
          <SelectField
            name="set"
            label={t('review.form')}
            value={set}
            options={TEMPLATE_FORMS.map((value) => ({ value, label: t(`forms.sets.${value}`) }))}
            onChange={({ target }) => change({ set: target.value as TemplateForm })}
          />
          <SelectField
            name="statement"
            label={t('entry.statement')}
            value={position}
            options={forms.map((each, at) => ({ value: String(at), label: partName(each) }))}
            onChange={({ target }) => setPosition(Number(target.value))}
          />
          <SelectField
            name="unit"
            label={t('review.unit')}
            value={unit}
            options={units}
            onChange={({ target }) => change({ unit: target.value })}
          />
          <SelectField
            name="scenario"
            label={t('upload.options.scenario')}
            value={upload.request.scenario}
            options={(['actual', 'plan'] as const).map((value) => ({
              value,
              label: t(`upload.scenarios.${value}`),
            }))}
            onChange={({ target }) => upload.read({ scenario: target.value })}
          />
        </div>
        <div className="relative">
          <EntryMenu
            title={partName(form)}
            unit={units.find(({ value }) => value === unit)!.label}
            {...{ form, columns, texts }}
          />
          <EntryGrid
            form={form}
            columns={columns}
            texts={texts}
            onChange={(changed) => change({ texts: { ...texts, ...changed } })}
            onDone={() => {
              checkButton.current?.focus();
              check();
            }}
          />
        </div>
        <p className="text-xs text-muted">{t('entry.keys')}</p>
        {start.carried.length > 0 && (
          <Notice tone="info">
            {t('entry.carried', { labels: start.carried.map(({ label }) => label).join('; ') })}
          </Notice>
        )}
        {columns.map(({ name, figures }, column) => {
          const gap = imbalanceOf(form, figures);
          return (
            gap && (
              <Notice key={column} tone="watch">
                {t('entry.unbalanced', { period: name, amount: shownAmount(gap, locale) })}
              </Notice>
            )
          );
        })}
        {obstacle && <Notice tone="bad">{obstacle}</Notice>}
        <div className="flex flex-wrap gap-2">
          <Button ref={checkButton} tone="primary" onClick={check}>
            {t('entry.check')}
          </Button>
          {periods.length < MOST_PERIODS && (
            <Button onClick={() => change({ periods: [...periods, priorYearId(periodOf(periods.at(-1)!))] })}>
              <Plus />
              {t('entry.addPeriod')}
            </Button>
          )}
        </div>
      </Card>
      {isOvertaken && !upload.storeError && <Notice tone="bad">{t('errors.unseenVersion')}</Notice>}
      <Outcome upload={upload} planNames={planNames} />
    </fieldset>
  );
}
