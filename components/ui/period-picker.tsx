import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { periodOf, type PeriodId } from '@/lib/core/statements/periods';
import { controlClass } from './field';

const MONTHS = Array.from({ length: 12 }, (_, position) => String(position + 1).padStart(2, '0'));
const WHOLE_YEAR = 'year';
const PARTS = [WHOLE_YEAR, 'Q1', 'Q2', 'Q3', 'Q4', 'H1', 'H2', 'YTD09', ...MONTHS];
const FIRST_YEAR = 2000;
const YEARS_AHEAD = 10;

interface PeriodPickerProps {
  label: string;
  value: PeriodId | null;
  onChange: (period: PeriodId) => void;
}

/** A part of the year and the year. With no value it reports nothing until a year is chosen. */
export function PeriodPicker({ label, value, onChange }: PeriodPickerProps) {
  const t = useTranslations('periodPicker');
  const [pendingPart, setPendingPart] = useState(WHOLE_YEAR);
  const [lastYear] = useState(() => new Date().getFullYear() + YEARS_AHEAD);
  const year = value?.slice(0, 4) ?? '';
  const part = value ? value.slice(5) || WHOLE_YEAR : pendingPart;
  const years = Array.from({ length: lastYear - FIRST_YEAR + 1 }, (_, back) => String(lastYear - back));

  function change(toYear: string, toPart: string) {
    setPendingPart(toPart);
    if (toYear) onChange(toPart === WHOLE_YEAR ? toYear : `${toYear}-${toPart}`);
  }

  function nameOf(each: string): string {
    const { span, lastMonth, months } = periodOf(each === WHOLE_YEAR ? '2000' : `2000-${each}`);
    return t(`spans.${span}`, {
      n: String(span === 'half' || span === 'quarter' ? lastMonth / months : lastMonth),
    });
  }

  return (
    <div role="group" aria-label={label} className="flex min-w-0 gap-1.5 font-normal text-ink">
      <select
        aria-label={`${label}: ${t('part')}`}
        value={part}
        onChange={({ target }) => change(year, target.value)}
        className={`${controlClass} flex-[3]`}
      >
        {[...new Set([...PARTS, part])].map((each) => (
          <option key={each} value={each}>
            {nameOf(each)}
          </option>
        ))}
      </select>
      <select
        aria-label={`${label}: ${t('year')}`}
        value={year}
        onChange={({ target }) => change(target.value, part)}
        className={`${controlClass} min-w-21 flex-[2]`}
      >
        {[...new Set([year, ...years])]
          .sort()
          .reverse()
          .map((each) => (
            <option key={each} value={each}>
              {each || t('year')}
            </option>
          ))}
      </select>
    </div>
  );
}
