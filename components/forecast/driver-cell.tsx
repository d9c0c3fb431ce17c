import clsx from 'clsx';
import type { ComponentProps } from 'react';

interface DriverCellProps extends ComponentProps<'input'> {
  id: string;
  value: string;
  /** Under the figure: what is wrong with it, or what it departs from. */
  note?: string;
  isWrong: boolean;
}

export function DriverCell({ note, isWrong, ...input }: DriverCellProps) {
  const noteId = `${input.id}-note`;
  const isTyped = input.value.trim() !== '';
  return (
    <td className="border-t border-line px-1 pt-1.5 align-top">
      <input
        aria-invalid={isWrong || undefined}
        aria-describedby={note && noteId}
        autoComplete="off"
        size={1}
        onFocus={({ target }) => target.select()}
        style={{ minWidth: `${(input.value || (input.placeholder ?? '')).length + 3}ch` }}
        className={clsx(
          'h-8 w-full scroll-mt-12 scroll-mb-44 scroll-ml-36 rounded-md border px-1.5 text-right text-base -outline-offset-2 placeholder:text-slate-600 sm:scroll-ml-88 sm:text-sm',
          isWrong
            ? 'border-bad bg-bad-soft text-bad'
            : isTyped
              ? 'border-watch/50 bg-watch-soft font-semibold'
              : 'border-slate-300',
        )}
        {...input}
      />
      {note && (
        <p
          id={noteId}
          className={clsx(
            'px-1.5 pt-0.5 text-right text-[11px] leading-tight',
            isWrong ? 'text-bad' : 'text-watch',
          )}
        >
          {note}
        </p>
      )}
    </td>
  );
}
