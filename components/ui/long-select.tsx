'use client';

import { useTranslations } from 'next-intl';
import { useState, type ComponentProps } from 'react';
import { foldText } from '@/lib/core/text';
import { controlClass, SelectField } from './field';

/** More options than this cannot be found by scrolling. */
const MANY = 30;

/** A select that, with many options, has a box to narrow them. The blank and the chosen option always stay. */
export function LongSelectField({ options, onChange, ...select }: ComponentProps<typeof SelectField>) {
  const t = useTranslations('common');
  const [text, setText] = useState('');
  const [chosen, setChosen] = useState(select.value ?? select.defaultValue);
  const words = foldText(text).split(' ');
  const matching = options.filter(
    ({ value, label }) =>
      !text || !value || value === chosen || words.every((word) => foldText(label).includes(word)),
  );
  return (
    <div className="space-y-1.5">
      <SelectField
        {...select}
        options={matching}
        onChange={(event) => {
          setChosen(event.target.value);
          onChange?.(event);
        }}
      />
      {options.length > MANY && (
        <input
          type="search"
          value={text}
          aria-label={t('narrow')}
          placeholder={t('narrow')}
          onChange={({ target }) => setText(target.value)}
          onKeyDown={(event) => event.key === 'Enter' && event.preventDefault()}
          className={controlClass}
        />
      )}
    </div>
  );
}
