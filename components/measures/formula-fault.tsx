import { useTranslations } from 'next-intl';
import type { Place } from '@/lib/core/formula/tokens';
import type { FaultInWords } from '@/lib/i18n/formula-language';
import { Button } from '../ui/button';

interface FormulaFaultProps {
  formula: string;
  fault: FaultInWords;
  select: (place: Place) => void;
  replace: (place: Place, text: string) => void;
}

export function FormulaFault({
  formula,
  fault: { message, place, nearest },
  select,
  replace,
}: FormulaFaultProps) {
  const t = useTranslations('measures');
  return (
    <div className="space-y-2 rounded-lg bg-bad-soft px-3.5 py-2.5 wrap-anywhere">
      <p className="text-bad">{message}</p>
      {place && (
        <>
          <p className="font-mono whitespace-pre-wrap">
            {formula.slice(0, place.start)}
            <mark className="rounded-xs bg-bad px-0.5 text-white">
              {formula.slice(place.start, place.end) || '…'}
            </mark>
            {formula.slice(place.end)}
          </p>
          <div className="flex flex-wrap gap-2">
            {nearest && (
              <Button className="whitespace-normal!" onClick={() => replace(place, nearest)}>
                {t('useNearest', { name: nearest })}
              </Button>
            )}
            <Button onClick={() => select(place)}>{t('showPlace')}</Button>
          </div>
        </>
      )}
    </div>
  );
}
