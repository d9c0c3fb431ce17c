import Link from 'next/link';
import { createFormat, scaleFor } from '@/lib/i18n/format';
import type { Total } from '@/lib/tabs/portfolio/portfolio';
import type { PortfolioWords } from '@/lib/tabs/portfolio/words';

interface TotalsProps {
  caption: string;
  corner: string;
  /** Each leads to the list of its companies. */
  rows: (Total & { label: string; href: string | null })[];
  all: Total;
  words: PortfolioWords;
}

const cellClass = 'py-1 pl-3 text-right whitespace-nowrap';

/** A table that is its own bar chart: of exposure where there is any, and otherwise of the number of companies. */
export function Totals({ caption, corner, rows, all, words }: TotalsProps) {
  const { t, shows } = words;
  const format = createFormat(words.format.locale, scaleFor(all.exposure));
  const sizeOf = ({ exposure, count }: Total) => (Number(all.exposure) > 0 ? Number(exposure) : count);
  const largest = Math.max(...rows.map(sizeOf));
  const cells = ({ count, exposure }: Total) => (
    <>
      <td className={cellClass}>{format.number(String(count), 0)}</td>
      {shows.exposure && <td className={cellClass}>{format.cell(exposure)}</td>}
    </>
  );
  return (
    <div
      role="group"
      aria-label={caption}
      tabIndex={0}
      className="-mr-2 max-h-72 overflow-y-auto pr-2 print:max-h-none"
    >
      <table className="w-full text-[13px] tabular-nums [print-color-adjust:exact]">
        <thead className="sticky top-0 z-[1] bg-white text-xs text-muted">
          <tr>
            <th scope="col" className="w-full py-1 text-left font-semibold">
              {corner}
            </th>
            <th scope="col" className={`${cellClass} font-semibold`}>
              {t('portfolio.totals.count')}
            </th>
            {shows.exposure && (
              <th scope="col" className={`${cellClass} font-semibold`}>
                {t('portfolio.totals.exposure', { unit: format.scaleName })}
              </th>
            )}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, position) => (
            <tr key={position}>
              <th scope="row" className="relative text-left font-normal wrap-anywhere">
                <span
                  className="absolute inset-y-0.5 left-0 rounded-xs bg-accent-pale/60"
                  style={{ width: `${(100 * sizeOf(row)) / largest}%` }}
                />
                {row.href ? (
                  <Link
                    href={row.href}
                    prefetch={false}
                    className="relative block px-1.5 py-1 hover:underline"
                  >
                    {row.label}
                  </Link>
                ) : (
                  <span className="relative block px-1.5 py-1">{row.label}</span>
                )}
              </th>
              {cells(row)}
            </tr>
          ))}
        </tbody>
        <tfoot className="sticky bottom-0 bg-white font-semibold shadow-[0_-1px_0_var(--color-line)]">
          <tr>
            <th scope="row" className="px-1.5 py-1 text-left font-semibold">
              {t('portfolio.totals.all')}
            </th>
            {cells(all)}
          </tr>
        </tfoot>
      </table>
    </div>
  );
}
