import { useLocale, useTranslations } from 'next-intl';
import { useState } from 'react';
import { formatNumber, parseTypedNumber } from '@/lib/i18n/numbers';
import type { Answers } from '@/lib/import/answers';
import type { Reading, ReviewFigure, ReviewRow } from '@/lib/import/review';
import { NumberField, SelectField, type Option } from '../ui/field';
import { PeriodPicker } from '../ui/period-picker';
import type { Answer, ShownTable } from './model';

interface ReadingFieldProps {
  label: string;
  reading: Reading<string | null>;
  /** The answer that stands for a value of null. */
  nothing?: string;
  options: Option[];
  answers: Answers;
  answer: Answer;
}

/** One choice of the importer's, which the user can override. */
export function ReadingField({ label, reading, nothing = '', options, answers, answer }: ReadingFieldProps) {
  const value = answers[reading.key] ?? reading.value ?? nothing;
  const listed = options.some((option) => option.value === value)
    ? options
    : [{ value, label: value || '–' }, ...options];
  return (
    <SelectField
      name={reading.key}
      label={label}
      value={value}
      options={listed}
      onChange={({ target }) => answer(reading.key, target.value || null)}
    />
  );
}

function FigureField({
  figure,
  printed,
  answer,
}: {
  figure: ReviewFigure;
  printed: Reading<string | null>;
  answer: Answer;
}) {
  const t = useTranslations();
  const locale = useLocale();
  const shown = printed.value === null ? '' : formatNumber(printed.value, locale, 0, 20);
  const [isInvalid, setIsInvalid] = useState(false);

  function commit(text: string) {
    const value = text.trim() === '' ? 'none' : parseTypedNumber(text, locale);
    setIsInvalid(value === null);
    if (value !== null && text !== shown) answer(printed.key, value);
  }

  return (
    <NumberField
      name={printed.key}
      label={t('review.figureIn', { cell: figure.cell ?? '' })}
      hint={t('review.figureHint')}
      error={isInvalid ? t('invalid.number') : undefined}
      defaultValue={shown}
      onBlur={({ target }) => commit(target.value)}
      onKeyDown={({ key, currentTarget }) => key === 'Enter' && commit(currentTarget.value)}
    />
  );
}

interface InspectorProps {
  row: ReviewRow;
  column: ShownTable['columns'][number];
  figure: ReviewFigure | null;
  lines: Option[];
  answers: Answers;
  answer: Answer;
}

/** All that can be changed about the selected figure, its row and its column. */
export function Inspector({ row, column, figure, lines, answers, answer }: InspectorProps) {
  const t = useTranslations('review');
  const locale = useLocale();
  const shared = { answers, answer };
  const options = (...values: ('actual' | 'plan' | 'skip' | 'keep' | 'flip' | 'positive' | 'negative')[]) =>
    values.map((value) => ({ value, label: t(`answers.${value}`) }));
  return (
    <section aria-label={t('inspector')} className="rounded-lg bg-wash p-3.5">
      <p className="text-sm font-semibold break-words">
        {row.label} · {column.periodName ?? column.heading}
        {figure?.computed && (
          <span className="ml-2 font-medium text-bad">
            {t('partsGive', { amount: formatNumber(figure.computed, locale, 0, 2) })}
          </span>
        )}
      </p>
      <div className="mt-2 grid min-h-20 gap-3 sm:grid-cols-2 lg:grid-cols-3 xl:grid-cols-[1.1fr_1.6fr_0.9fr_1.3fr_1fr_1fr]">
        {figure?.printed ? (
          <FigureField
            key={`${figure.printed.key} ${figure.printed.value}`}
            figure={figure}
            printed={figure.printed}
            answer={answer}
          />
        ) : (
          <p className="self-center text-sm text-muted">{t(figure ? 'derivedHelp' : 'noFigure')}</p>
        )}
        {row.line && lines.length > 0 && (
          <ReadingField label={t('line')} reading={row.line} nothing="none" options={lines} {...shared} />
        )}
        {row.sign && (
          <ReadingField label={t('sign')} reading={row.sign} options={options('keep', 'flip')} {...shared} />
        )}
        <div className="min-w-0">
          <p aria-hidden className="mb-1 text-sm font-medium">
            {t('columnPeriod')}
          </p>
          <PeriodPicker
            key={column.period.key}
            label={t('columnPeriod')}
            value={column.period.value}
            onChange={(period) => answer(column.period.key, period)}
          />
        </div>
        <ReadingField
          label={t('scenario')}
          reading={column.scenario}
          nothing="skip"
          options={options('actual', 'plan', 'skip')}
          {...shared}
        />
        {column.expenses && (
          <ReadingField
            label={t('expenses')}
            reading={column.expenses}
            options={options('positive', 'negative')}
            {...shared}
          />
        )}
      </div>
    </section>
  );
}
