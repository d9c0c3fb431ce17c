'use client';

import clsx from 'clsx';
import { Check, Download } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useEffect, useId, useRef, useState, type ToggleEvent } from 'react';
import { useIsHydrated } from '../ui/form';
import type { Choices } from './choices';
import type { Content } from './content';

const PANEL = { width: 240, tallest: 230, gap: 4 };
const CONFIRMATION_MS = 2500;

const KINDS = {
  // It sits on the table's top edge, and so takes no room.
  table: 'absolute -top-4 right-2 z-[3] *:[button]:size-6 *:[button]:border *:[button]:border-line',
  chart: 'relative *:[button]:size-8',
  worksheet: 'relative *:[button]:h-8 *:[button]:min-w-8 sm:*:[button]:px-2',
};

interface DownloadMenuProps {
  kind: keyof typeof KINDS;
  /** Tells one menu from the next for a screen reader. */
  name: string;
  /** A function puts off the work until the menu opens. Null while there is nothing to give. */
  content: Content | (() => Content | Promise<Content>) | null;
}

/** Under its button, or above it at the foot of the screen. */
function place(panel: HTMLElement, button: HTMLElement) {
  const { top, bottom, right } = button.getBoundingClientRect();
  const isAbove = bottom + PANEL.tallest > innerHeight && top > PANEL.tallest;
  Object.assign(panel.style, {
    left: `${scrollX + Math.max(PANEL.gap, right - PANEL.width)}px`,
    top: `${scrollY + (isAbove ? top - PANEL.gap : bottom + PANEL.gap)}px`,
    translate: isAbove ? '0 -100%' : '',
  });
}

/** The choices and their writers are fetched when it first opens, so a page carries only this button. */
export function DownloadMenu({ kind, name, content }: DownloadMenuProps) {
  const t = useTranslations('downloads');
  const id = useId();
  const button = useRef<HTMLButtonElement>(null);
  const panel = useRef<HTMLDivElement>(null);
  const [opened, setOpened] = useState<{ Choices: typeof Choices; content: Content } | 'failed' | null>(null);
  const [isCopied, setIsCopied] = useState(false);
  const isHydrated = useIsHydrated();

  useEffect(() => {
    if (!isCopied) return;
    const timer = setTimeout(() => setIsCopied(false), CONFIRMATION_MS);
    return () => clearTimeout(timer);
  }, [isCopied]);

  async function onBeforeToggle({ newState, currentTarget }: ToggleEvent<HTMLDivElement>) {
    setOpened(null);
    if (newState !== 'open' || !content) return;
    place(currentTarget, button.current!);
    try {
      const [{ Choices }, ready] = await Promise.all([
        import('./choices'),
        typeof content === 'function' ? content() : content,
      ]);
      if (currentTarget.matches(':popover-open')) setOpened({ Choices, content: ready });
    } catch {
      setOpened('failed');
    }
  }

  return (
    <div className={clsx('print:hidden', KINDS[kind])}>
      <button
        ref={button}
        type="button"
        popoverTarget={id}
        disabled={!isHydrated || !content}
        title={t(`open.${kind}`)}
        aria-description={name}
        className="flex items-center justify-center gap-1.5 rounded-md bg-white text-sm font-medium text-muted after:absolute after:-inset-1.5 enabled:hover:bg-accent-soft enabled:hover:text-accent"
      >
        {isCopied ? <Check className="size-3.5 text-good" /> : <Download className="size-3.5" />}
        {kind === 'worksheet' && <span className="max-sm:hidden">{t('open.worksheet')}</span>}
      </button>
      <span
        aria-live="polite"
        className="absolute top-1/2 right-full mr-1.5 -translate-y-1/2 rounded-md bg-ink text-xs whitespace-nowrap text-white not-empty:px-2 not-empty:py-1"
      >
        {isCopied && t('copied')}
      </span>
      <div
        ref={panel}
        id={id}
        popover="auto"
        onBeforeToggle={onBeforeToggle}
        style={{ width: PANEL.width }}
        className="absolute inset-auto rounded-xl border border-line bg-white p-1.5 text-sm text-ink shadow-lg empty:opacity-0"
      >
        {opened === 'failed' ? (
          <p role="alert" className="p-2 text-bad">
            {t('failed')}
          </p>
        ) : opened ? (
          <opened.Choices
            content={opened.content}
            card={() => button.current!.closest('section')!}
            onDone={(wasCopy) => {
              panel.current?.hidePopover();
              button.current?.focus();
              setIsCopied(wasCopy);
            }}
          />
        ) : null}
      </div>
    </div>
  );
}
