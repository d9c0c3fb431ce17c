'use client';

import { useLocale, useTranslations } from 'next-intl';
import { useState } from 'react';
import { partsOfYear, SPLITS, type Split } from '@/lib/core/plans/lines';
import { SCOPES } from '@/lib/core/statements/statement';
import { createFormat, type Scale } from '@/lib/i18n/format';
import { Editable } from '../settings/editable';
import { useIsAllowed } from '../ui/allowed';
import { ButtonLink } from '../ui/button';
import { Card } from '../ui/card';
import { SelectField, TextField } from '../ui/field';
import { Form, Submit, useIsHydrated, type FormAction } from '../ui/form';
import { Notice } from '../ui/notice';
import { QuerySelect } from '../ui/query-controls';
import type { EditorModel } from './editor-model';
import { GridTools } from './grid-tools';
import { PlanGrid } from './plan-grid';
import { PlanGridMenu } from './plan-grid-menu';
import { usePlanGrid } from './use-plan-grid';

export function PlanEditor({
  companyId,
  action,
  model,
}: {
  companyId: string;
  action: FormAction;
  model: EditorModel;
}) {
  const t = useTranslations('plans.grid');
  const all = useTranslations();
  const format = createFormat(useLocale());
  const grid = usePlanGrid(model);
  const { plan, scope } = model;
  const year = String(model.year);
  const [name, setName] = useState<string | null>(null);
  const isReadOnly = !useIsAllowed('plans:write') || plan?.isFrozen === true;
  const kept = [year, ...partsOfYear(model.year, grid.split)];
  const dropped = model.storedPeriods.filter((id) => !kept.includes(id)).map(format.shortPeriod);

  const save: FormAction = async (input) => {
    if (isReadOnly) return { ok: true, data: null };
    if (grid.faults === 0) return action(input);
    document.querySelector<HTMLElement>('td [aria-invalid]')?.focus();
    return { ok: false, error: { code: 'invalid', message: t('faults', { count: grid.faults }) } };
  };

  const hidden = { year, scope, grid: JSON.stringify(grid.inDong), ...(plan && { planId: plan.id }) };
  const choices = (
    <div className="flex flex-wrap gap-x-5 gap-y-2">
      <QuerySelect
        name="year"
        label={t('year')}
        value={year}
        options={model.years.map((value) => ({ value, label: value }))}
      />
      <QuerySelect
        name="scope"
        label={t('scope')}
        value={scope}
        options={SCOPES.map((value) => ({ value, label: all(`scopes.${value}`) }))}
      />
    </div>
  );
  return (
    <Card
      title={plan?.name ?? all('plans.create')}
      subtitle={plan ? [t('title'), format.period(year), all(`scopes.${scope}`)].join(' · ') : t('title')}
      aside={!plan && choices}
    >
      {plan?.isFrozen && <Notice tone="info">{t('isFrozen')}</Notice>}
      <Editable when={useIsHydrated()}>
        <Form action={save} revision={plan ? model.revision : undefined}>
          {Object.entries(hidden).map(([field, value]) => (
            <input key={field} type="hidden" name={field} value={value} />
          ))}
          <div className="grid max-w-3xl grid-cols-2 gap-3 sm:grid-cols-4">
            {!plan && (
              <div className="col-span-2">
                <TextField
                  name="name"
                  label={all('plans.name')}
                  maxLength={100}
                  value={name ?? t('wholeYear', { year })}
                  onChange={({ target }) => setName(target.value)}
                />
              </div>
            )}
            <SelectField
              name="unit"
              label={t('unit')}
              options={model.scales}
              value={grid.scale}
              onChange={({ target }) => grid.changeScale(target.value as Scale)}
            />
            <SelectField
              name="split"
              label={t('split')}
              options={SPLITS.map((value) => ({ value, label: t(`splits.${value}`) }))}
              value={grid.split}
              disabled={isReadOnly}
              onChange={({ target }) => grid.changeSplit(target.value as Split)}
            />
          </div>
          {!isReadOnly && <GridTools model={model} grid={grid} />}
          <div className="relative">
            <PlanGridMenu model={model} grid={grid} />
            <PlanGrid model={model} grid={grid} isReadOnly={isReadOnly} />
          </div>
          {!isReadOnly && (
            <>
              <p className="max-w-4xl text-xs text-muted">{t('help')}</p>
              {dropped.length > 0 && (
                <Notice tone="watch">{t('dropsPeriods', { periods: dropped.join(', ') })}</Notice>
              )}
              {model.outsideGrid.length > 0 && (
                <Notice tone="watch">{t('dropsLines', { lines: model.outsideGrid.join('; ') })}</Notice>
              )}
            </>
          )}
          <div className="flex flex-wrap gap-2">
            {!isReadOnly && <Submit>{t('save')}</Submit>}
            <ButtonLink href={`/companies/${companyId}/plan/manage`}>
              {all(isReadOnly ? 'plans.manage' : 'common.cancel')}
            </ButtonLink>
          </div>
        </Form>
      </Editable>
    </Card>
  );
}
