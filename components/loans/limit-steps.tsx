'use client';

import { Plus, X } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { MOST_STEPS } from '@/lib/core/covenants/terms';
import { Button } from '../ui/button';
import { NumberField, SelectField, type Option } from '../ui/field';
import type { CovenantDraft } from './editor-model';

interface LimitStepsProps extends Pick<CovenantDraft, 'steps' | 'unit'> {
  periods: Option[];
  onChange: (steps: CovenantDraft['steps']) => void;
}

export function LimitSteps({ steps, unit, periods, onChange }: LimitStepsProps) {
  const t = useTranslations('loanForm');
  const units = useTranslations('units');
  const change = (at: number, step: Partial<(typeof steps)[number]>) =>
    onChange(steps.with(at, { ...steps[at]!, ...step }));
  const nextEnd = Math.min(steps.at(-1)!.end + 12, Number(periods.at(-1)!.value));
  return (
    <div className="space-y-3">
      <input type="hidden" name="steps" value={JSON.stringify(steps)} />
      {steps.map(({ end, limit }, at) => (
        <div key={at} className="flex max-w-xl items-start gap-2">
          <div className="grid flex-1 gap-x-4 gap-y-2 sm:grid-cols-2">
            <SelectField
              name={`from${at}`}
              label={at === 0 ? t('firstTest') : t('stepFrom', { step: at + 1 })}
              value={end}
              onChange={({ target }) => change(at, { end: Number(target.value) })}
              options={periods}
            />
            <NumberField
              name={`limit${at}`}
              label={at === 0 ? t('threshold') : t('stepLimit', { step: at + 1 })}
              unit={unit === 'count' ? undefined : units(unit === 'amount' ? 'dong' : unit)}
              value={limit}
              onChange={({ target }) => change(at, { limit: target.value })}
            />
          </div>
          <div className="w-11 pt-6">
            {at > 0 && (
              <Button
                tone="quiet"
                aria-label={t('removeStep', { step: at + 1 })}
                onClick={() => onChange(steps.toSpliced(at, 1))}
              >
                <X />
              </Button>
            )}
          </div>
        </div>
      ))}
      {steps.length < MOST_STEPS && (
        <Button tone="quiet" onClick={() => onChange([...steps, { end: nextEnd, limit: '' }])}>
          <Plus />
          {t('addStep')}
        </Button>
      )}
    </div>
  );
}
