import { useTranslations } from 'next-intl';
import type { Pasted } from './paste';

const MOST_CELLS_QUOTED = 3;

/** How a paste was read, and what of it found no place. */
export function PasteNotice({ pasted, onTurn }: { pasted: Pasted; onTurn?: () => void }) {
  const t = useTranslations('worksheet');
  const { count, isCutShort, leftOut, hasHeadings, reading } = pasted;
  const quoted = leftOut.slice(0, MOST_CELLS_QUOTED).map((cell) => `“${cell}”`);
  const notes = [
    reading === 'rows' && t('pastedRows'),
    reading === 'columns' && t('pastedColumns'),
    hasHeadings && t(reading ? 'pastedPlaces' : 'pastedHeadings'),
  ].filter(Boolean);
  const warnings = [
    reading === 'flattened' && t('pastedFlattened'),
    isCutShort && t('pastedTooMuch', { count }),
    leftOut.length > 0 &&
      t('pastedLeftOut', {
        count: leftOut.length,
        cells: quoted.join(', ') + (leftOut.length > quoted.length ? ', …' : ''),
      }),
  ].filter(Boolean);
  if (notes.length + warnings.length === 0) return null;
  return (
    <p role="status" className="text-xs wrap-anywhere text-muted print:hidden">
      {notes.join(' ')} <span className="font-medium text-watch">{warnings.join(' ')}</span>{' '}
      {onTurn && (
        <button type="button" onClick={onTurn} className="min-h-6 font-medium text-accent hover:underline">
          {t('pasteTurn')}
        </button>
      )}
    </p>
  );
}
