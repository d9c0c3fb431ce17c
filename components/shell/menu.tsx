'use client';

import clsx from 'clsx';
import { useId, type MouseEvent, type ReactNode } from 'react';

interface MenuProps {
  label: string;
  face: ReactNode;
  className?: string;
  panelClassName?: string;
  children: ReactNode;
}

/** A form stays open, so that its refusal can be read. */
function closeAfterChoice({ target, currentTarget }: MouseEvent<HTMLElement>) {
  if (target instanceof Element && target.closest('a, button[type=button]')) currentTarget.hidePopover();
}

/** A panel under the top bar. As a native popover it gets Escape, outside clicks and tab order from the browser. */
export function Menu({ label, face, className, panelClassName, children }: MenuProps) {
  const id = useId();
  return (
    <>
      <button
        type="button"
        popoverTarget={id}
        aria-label={label}
        className={clsx(
          'flex h-10 items-center gap-2 rounded-lg text-sm font-medium hover:bg-wash',
          className,
        )}
      >
        {face}
      </button>
      <div
        id={id}
        popover="auto"
        onClick={closeAfterChoice}
        className={clsx(
          'absolute inset-auto top-13 right-4 max-h-[80dvh] w-72 divide-y divide-line rounded-xl border border-line bg-white text-ink shadow-lg *:p-1.5 sm:right-[max(1.5rem,50%-656px)]',
          panelClassName,
        )}
      >
        {children}
      </div>
    </>
  );
}
