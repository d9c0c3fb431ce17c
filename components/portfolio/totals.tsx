import Link from 'next/link';
import { createFormat, DASH, scaleFor } from '@/lib/i18n/format';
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

/** Altman's twenty grades take two columns, so that the worst are in sight too. */
const MOST_IN_A_COLUMN = 11;

const cellClass = 'py-1 pl-2 text-right whitespace-nowrap';

/** A table that is its own bar chart: of exposure where there is any, and otherwise of the number of companies. */
export function Totals({ caption, corner, rows, all, words }: TotalsProps) {
  const { t, shows } = words;
  const format = createFormat(words.format.locale, scaleFor(all.exposure));
  const sizeOf = ({ exposure, count }: Total) => (Number(all.exposure) > 0 ? Number(exposure) : count);
  const largest = Math.max(...rows.map(sizeOf));
  const cells = ({ count, exposure }: Total) => (
    <>
      <td className={cellClass}>{format.number(String(count), 0)}</td>
      {shows.exposure && <td className={cellClass}>{Number(exposure) > 0 ? format.cell(exposure) : DASH}</td>}
    </>
  );
  const half = Math.ceil((rows.length + 1) / 2);
  const parts = rows.length > MOST_IN_A_COLUMN ? [rows.slice(0, half), rows.slice(half)] : [rows];
  return (
    <div className="flex items-start gap-x-2 sm:gap-x-4">
      {parts.map((part, at) => (
        <table
          key={at}
          aria-label={caption}
          className="w-full min-w-0 flex-1 text-[13px] leading-4 tabular-nums [print-color-adjust:exact]"
        >
          <thead className="align-bottom text-xs text-muted">
            <tr>
              <th scope="col" className="w-full px-1.5 py-1 text-left font-semibold">
                {corner}
              </th>
              <th scope="col" className={`${cellClass} font-semibold`}>
                {t('portfolio.totals.count')}
              </th>
              {shows.exposure && (
                <th scope="col" className={`${cellClass} font-semibold`}>
                  {t('portfolio.columns.exposure')}
                  <span className="block font-normal">{format.scaleName}</span>
                </th>
              )}
            </tr>
          </thead>
          <tbody>
            {part.map((row, position) => (
              <tr key={position}>
                <th scope="row" className="relative p-0 text-left font-normal wrap-anywhere">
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
          {part === parts.at(-1) && (
            <tfoot className="border-t border-line font-semibold">
              <tr>
                <th scope="row" className="px-1.5 py-1 text-left font-semibold">
                  {t('portfolio.totals.all')}
                </th>
                {cells(all)}
              </tr>
            </tfoot>
          )}
        </table>
      ))}
    </div>
  );
}
