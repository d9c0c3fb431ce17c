import { useTranslations } from 'next-intl';
import type { Draft, Fault, Place } from './draft';

/** What the grid and the list of its faults both call a column, and say of a cell. */
export function useGridWords({ startYear }: Draft) {
  const t = useTranslations('scenarios.grid');
  const invalid = useTranslations('invalid');
  return {
    column: ({ column }: Pick<Place, 'column'>) => (column === 0 ? t('everyYear') : `${startYear + column}F`),
    fault(fault: Fault) {
      if (fault.kind === 'range') return t('range', { min: fault.min, max: fault.max });
      return fault.kind === 'number' ? invalid('number') : t('notWhole');
    },
  };
}
