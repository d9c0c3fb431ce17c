import clsx from 'clsx';
import { useLocale, useTranslations } from 'next-intl';
import type { ClipboardEvent, ReactNode } from 'react';
import type { Form } from '@/lib/core/statements/forms';
import { isPerShare } from '@/lib/core/statements/keys';
import { gridCell, moveInGrid } from '../ui/grid-keys';
import { cellId, pastedBlock, shownAmount, tidied, type Texts, type TypedColumn } from './typed-statements';

const INDENTS = ['', 'sm:pl-3', 'sm:pl-6', 'sm:pl-9'];

interface EntryGridProps {
  form: Form;
  columns: { name: string; heading: ReactNode; figures: TypedColumn }[];
  texts: Texts;
  onChange: (texts: Texts) => void;
  /** Ctrl+Enter: the way out of a hundred fields without tabbing through them. */
  onDone: () => void;
}

export function EntryGrid({ form, columns, texts, onChange, onDone }: EntryGridProps) {
  const t = useTranslations();
  const locale = useLocale();

  function paste(event: ClipboardEvent, top: number, left: number) {
    const clipboard = event.clipboardData.getData('text/plain');
    if (!/[\t\n]/.test(clipboard)) return;
    event.preventDefault();
    const cells = pastedBlock(clipboard, locale).flatMap((row, down) => {
      const line = form.lines[top + down];
      return line
        ? row
            .slice(0, columns.length - left)
            .map((text, across) => [cellId(form, left + across, line.code), text])
        : [];
    });
    onChange(Object.fromEntries(cells));
  }

  return (
    <div
      onKeyDown={(event) =>
        event.key === 'Enter' && (event.ctrlKey || event.metaKey) ? onDone() : moveInGrid(event)
      }
      className="relative isolate max-h-[70vh] overflow-auto border-line max-sm:-mx-4 max-sm:border-y sm:rounded-lg sm:border"
    >
      <table className="w-full border-separate border-spacing-0 text-[13px] tabular-nums sm:text-sm">
        <thead className="sticky top-0 z-[2]">
          <tr className="bg-wash *:border-b *:border-line *:p-2">
            <th
              scope="col"
              className="sticky left-0 z-[1] bg-wash text-left text-xs font-semibold text-muted"
            >
              {t('common.item')}
            </th>
            {columns.map(({ heading }, column) => (
              <th key={column} scope="col" className="w-64 min-w-54">
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {form.lines.map(({ code, label, key, depth, isSubtotal }, row) => (
            <tr
              key={code}
              className={clsx(
                '*:border-b *:border-line focus-within:bg-accent-soft',
                isSubtotal ? 'bg-wash font-semibold' : 'bg-white',
              )}
            >
              <th
                scope="row"
                className="sticky left-0 z-[1] bg-inherit px-2 py-1 text-left font-[weight:inherit]"
              >
                <div className="flex w-31 gap-1 sm:w-auto sm:min-w-64 sm:gap-2">
                  <span className="w-7 shrink-0 text-xs leading-5 font-normal text-muted">{code}</span>
                  <span className={INDENTS[Math.min(depth, 3)]}>
                    {label[locale]}
                    {isPerShare(key) && ` (${t('units.dong')})`}
                  </span>
                </div>
              </th>
              {columns.map(({ name, figures }, column) => {
                const id = cellId(form, column, code);
                const [total, gap] = [figures.totals.get(code), figures.gaps.get(code)];
                const note = figures.invalid.has(code)
                  ? t('invalid.number')
                  : gap && t('entry.linesGive', { amount: shownAmount(gap, locale) });
                return (
                  <td key={column} className="border-l p-0">
                    <input
                      {...gridCell(row, column)}
                      aria-label={`${code} ${label[locale]}, ${name}`}
                      aria-invalid={figures.invalid.has(code) || undefined}
                      aria-describedby={note && `note-${row}-${column}`}
                      autoComplete="off"
                      value={texts[id] ?? ''}
                      placeholder={total && shownAmount(total, locale)}
                      onChange={({ target }) => onChange({ [id]: target.value })}
                      onFocus={({ target }) => target.select()}
                      onBlur={({ target }) =>
                        tidied(target.value, locale) !== target.value &&
                        onChange({ [id]: tidied(target.value, locale) })
                      }
                      onPaste={(event) => paste(event, row, column)}
                      className="h-8 w-full scroll-mt-16 scroll-ml-40 px-3 text-right text-base -outline-offset-2 placeholder:text-accent aria-invalid:bg-bad-soft aria-invalid:text-bad sm:text-sm"
                    />
                    {note && (
                      <p
                        id={`note-${row}-${column}`}
                        className="px-3 pb-1 text-right text-xs font-normal text-watch"
                      >
                        {note}
                      </p>
                    )}
                  </td>
                );
              })}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
