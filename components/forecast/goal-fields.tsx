'use client';

import { useTranslations } from 'next-intl';
import { useState } from 'react';
import type { GoalModel } from '@/lib/tabs/forecast/goal';
import { NumberField, SelectField } from '../ui/field';

/** Another figure brings its own unit and its usual limit. */
export function GoalFields({ lever, measure, limit, scale, levers, measures }: GoalModel['form']) {
  const t = useTranslations('scenarios');
  const [chosenId, choose] = useState<string>(measure);
  const chosen = measures.find(({ value }) => value === chosenId)!;
  const { text, error } = chosenId === measure ? limit : { text: chosen.limit, error: undefined };
  return (
    <>
      <input type="hidden" name="typedUnit" value={scale} />
      <SelectField name="lever" label={t('lever')} options={levers} defaultValue={lever} />
      <SelectField
        name="measure"
        label={t('measure')}
        options={measures}
        value={chosenId}
        onChange={({ target }) => choose(target.value)}
      />
      <NumberField key={chosenId} name="limit" label={chosen.limitLabel} defaultValue={text} error={error} />
    </>
  );
}
