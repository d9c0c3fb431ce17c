'use client';

import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { MOST_METRICS } from '@/lib/core/peers/limits';
import { foldText } from '@/lib/core/text';
import { Dialog } from '../team/dialog';
import { Button } from '../ui/button';
import { Checkbox, CheckboxGroup } from '../ui/checkbox';
import { controlClass } from '../ui/field';
import { AddressForm } from './address-form';
import type { MetricChoice } from './metric-choice';

function MetricPicker({ groups, chosen: initial, most }: MetricChoice & { most: number }) {
  const t = useTranslations('peers.metrics');
  const [chosen, setChosen] = useState(initial);
  const [query, setQuery] = useState('');
  const words = foldText(query).split(' ');
  const matching = groups
    .map(({ title, options }) => ({
      title,
      options: options.filter(({ label }) => words.every((word) => foldText(label).includes(word))),
    }))
    .filter(({ options }) => options.length > 0);
  return (
    <div className="space-y-2">
      <input
        type="search"
        value={query}
        aria-label={t('search')}
        placeholder={t('search')}
        onChange={({ target }) => setQuery(target.value)}
        onKeyDown={(event) => event.key === 'Enter' && event.preventDefault()}
        className={controlClass}
      />
      <div className="h-[45vh] space-y-3 overflow-y-auto rounded-lg border border-line px-3 py-2">
        {matching.map(({ title, options }) => (
          <CheckboxGroup key={title} name="metrics" legend={title}>
            {options.map(({ value, label }) => (
              <Checkbox
                key={value}
                label={label}
                checked={chosen.includes(value)}
                disabled={chosen.length >= most && !chosen.includes(value)}
                onChange={({ target }) =>
                  setChosen(target.checked ? [...chosen, value] : chosen.filter((each) => each !== value))
                }
              />
            ))}
          </CheckboxGroup>
        ))}
        {matching.length === 0 && <p className="text-muted">{t('noMatch')}</p>}
      </div>
      <div className="flex items-center justify-between gap-2">
        <p aria-live="polite" className="text-muted">
          {chosen.length > 0 ? t('count', { count: chosen.length, most }) : t('none')}
        </p>
        <Button tone="quiet" onClick={() => setChosen([])}>
          {t('clear')}
        </Button>
      </div>
      {chosen.map((name) => (
        <input key={name} type="hidden" name="metrics" value={name} />
      ))}
    </div>
  );
}

interface ChooseMetricsProps {
  choice: MetricChoice;
  most?: number;
  /** The words on the button that applies the choice. */
  apply?: string;
}

export function ChooseMetrics({ choice, most = MOST_METRICS, apply }: ChooseMetricsProps) {
  const label = useTranslations('peers.metrics')('choose');
  const [isOpen, setIsOpen] = useState(false);
  return (
    <Dialog label={label} title={label} isOpen={isOpen} onOpenChange={setIsOpen}>
      <AddressForm field="metrics" parameter="metrics" apply={apply} onClose={() => setIsOpen(false)}>
        <MetricPicker {...choice} most={most} />
      </AddressForm>
    </Dialog>
  );
}
