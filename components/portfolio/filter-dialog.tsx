'use client';

import { useRouter } from 'next/navigation';
import { useLocale, useTranslations } from 'next-intl';
import { useState, type FormEvent } from 'react';
import { formatNumber, parseTypedNumber } from '@/lib/i18n/numbers';
import type { PortfolioQuery } from '@/lib/tabs/portfolio/query';
import { Dialog } from '../team/dialog';
import { Button } from '../ui/button';
import { Checkbox } from '../ui/checkbox';
import { NumberField, SelectField, type Option } from '../ui/field';

type Bound = 'min' | 'max';

export interface FilterChoices {
  query: PortfolioQuery;
  /** The part of the address's query that is no filter. */
  others: string;
  selects: { name: 'sector' | 'grade' | 'covenant'; options: Option[] }[];
  flags: ('attention' | 'exposed' | 'overdue')[];
  /** The metrics that the list shows, with the unit in which their bounds are typed. */
  ranges: (Option & { unit: string })[];
}

function FilterForm({
  query,
  others,
  selects,
  flags,
  ranges,
  onClose,
}: FilterChoices & { onClose: () => void }) {
  const t = useTranslations();
  const [router, locale] = [useRouter(), useLocale()];
  const [range, setRange] = useState(query.range ?? '');
  const [errors, setErrors] = useState<Partial<Record<Bound, string>>>({});
  const unit = ranges.find(({ value }) => value === range)?.unit;

  function readBounds(form: FormData): typeof errors {
    const found: typeof errors = {};
    for (const name of ['min', 'max'] as const) {
      const typed = String(form.get(name)).replace(/%\s*$/, '').trim();
      const number = typed && parseTypedNumber(typed, locale);
      if (number === null) found[name] = t('invalid.number');
      else form.set(name, number);
    }
    const [min, max] = [form.get('min'), form.get('max')];
    if (found.min ?? found.max) return found;
    if (!min && !max) return { min: t('portfolioControls.noBound') };
    return min && max && Number(min) > Number(max) ? { max: t('portfolioControls.crossed') } : {};
  }

  function submit(event: FormEvent<HTMLFormElement>) {
    event.preventDefault();
    const form = new FormData(event.currentTarget);
    const found = range ? readBounds(form) : {};
    setErrors(found);
    if (found.min ?? found.max) return;
    const address = new URLSearchParams(others);
    form.forEach((value, name) => value && address.set(name, String(value)));
    router.push(`/companies?${address}`, { scroll: false });
    onClose();
  }

  return (
    <form onSubmit={submit} className="space-y-4">
      <div className="grid gap-3 sm:grid-cols-2">
        {selects.map(({ name, options }) => (
          <SelectField
            key={name}
            name={name}
            label={t(`portfolioControls.${name}`)}
            defaultValue={query[name]}
            options={[{ value: '', label: t('portfolioControls.any') }, ...options]}
          />
        ))}
      </div>
      <div className="flex flex-wrap gap-x-6">
        {flags.map((name) => (
          <Checkbox
            key={name}
            name={name}
            value="1"
            label={t(`portfolioControls.flags.${name}`)}
            defaultChecked={Boolean(query[name])}
          />
        ))}
      </div>
      <SelectField
        name="range"
        label={t('portfolioControls.range')}
        hint={t('portfolioControls.rangeHint')}
        value={range}
        onChange={({ target }) => setRange(target.value)}
        options={[{ value: '', label: t('portfolioControls.noRange') }, ...ranges]}
      />
      {unit && (
        <div className="grid grid-cols-2 gap-3">
          {(['min', 'max'] as const).map((name) => (
            <NumberField
              key={name}
              name={name}
              label={t(`portfolioControls.${name}`, { unit })}
              defaultValue={query[name] && formatNumber(query[name], locale, 0, 20)}
              error={errors[name]}
            />
          ))}
        </div>
      )}
      <div className="flex justify-end gap-2">
        <Button onClick={onClose}>{t('common.cancel')}</Button>
        <Button type="submit" tone="primary">
          {t('portfolioControls.apply')}
        </Button>
      </div>
    </form>
  );
}

export function FilterDialog(choices: FilterChoices) {
  const label = useTranslations('portfolioControls')('filter');
  const [isOpen, setIsOpen] = useState(false);
  return (
    <Dialog label={label} title={label} isOpen={isOpen} onOpenChange={setIsOpen}>
      <FilterForm {...choices} onClose={() => setIsOpen(false)} />
    </Dialog>
  );
}
