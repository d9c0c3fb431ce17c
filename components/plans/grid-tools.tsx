import { useLocale, useTranslations } from 'next-intl';
import { useState } from 'react';
import { PART_COUNTS } from '@/lib/core/plans/lines';
import { isUsablePattern, spreadByPattern, spreadEvenly } from '@/lib/core/plans/spread';
import { SCALES } from '@/lib/i18n/format';
import { lowerFirst, nameOf } from '@/lib/i18n/names';
import { Button } from '../ui/button';
import { NumberField } from '../ui/field';
import { Notice } from '../ui/notice';
import type { EditorModel } from './editor-model';
import { amountsOf, type PlanGridState } from './use-plan-grid';

/** The buttons that fill the grid: from last year, and across the periods. */
export function GridTools({ model, grid }: { model: EditorModel; grid: PlanGridState }) {
  const t = useTranslations('plans.grid');
  const invalid = useTranslations('invalid');
  const locale = useLocale();
  const [percentText, setPercentText] = useState('0');
  const [notice, setNotice] = useState<string | null>(null);
  const { split, toSpread } = grid;
  const percent = grid.readPercent(percentText);
  const pattern = model.patterns[split].map(amountsOf);
  const unit = SCALES[grid.scale];
  const lastYear = String(model.year - 1);
  const start = () => percent && grid.startFromLastYear(percent);

  function spread(byPattern: boolean) {
    if (toSpread.size === 0) return setNotice(t('nothingToSpread'));
    const { parts, byRevenue } = byPattern
      ? spreadByPattern(toSpread, pattern, unit)!
      : { parts: spreadEvenly(toSpread, PART_COUNTS[split], unit), byRevenue: [] };
    grid.setSpread(parts);
    const lines = byRevenue.map((key) => lowerFirst(nameOf(key, locale))).join(', ');
    setNotice(lines ? t('byRevenue', { lines }) : null);
  }

  return (
    <div className="space-y-2">
      <div className="flex flex-wrap items-end gap-x-6 gap-y-3 empty:hidden">
        {model.base && (
          <div className="flex items-end gap-2">
            <div className="w-36">
              <NumberField
                name="percent"
                label={t('allLines')}
                unit="%"
                value={percentText}
                error={percent ? undefined : invalid('number')}
                onChange={({ target }) => setPercentText(target.value)}
                onKeyDown={(event) => {
                  if (event.key !== 'Enter') return;
                  event.preventDefault();
                  start();
                }}
              />
            </div>
            <Button disabled={!percent} onClick={start}>
              {t('fromLastYear')}
            </Button>
          </div>
        )}
        {split !== 'year' && (
          <div className="flex flex-wrap gap-2">
            <Button onClick={() => spread(false)}>{t('evenly')}</Button>
            <Button disabled={!isUsablePattern(pattern)} onClick={() => spread(true)}>
              {t('byPattern')}
            </Button>
            {grid.added.remarks.some(({ kind }) => kind === 'partsDiffer') && (
              <Button onClick={grid.followParts}>{t('takeSums')}</Button>
            )}
          </div>
        )}
      </div>
      {!model.base && <p className="text-xs text-muted">{t('noLastYear', { year: lastYear })}</p>}
      {split !== 'year' && !isUsablePattern(pattern) && (
        <p className="text-xs text-muted">{t('noPattern', { year: lastYear, split })}</p>
      )}
      <div aria-live="polite" className="empty:hidden">
        {notice && split !== 'year' && <Notice tone="info">{notice}</Notice>}
      </div>
    </div>
  );
}
