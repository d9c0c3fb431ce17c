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

/** On a table's top edge it takes no room. */
const ON_EDGE = { place: 'absolute -top-4 right-2 z-[3]', button: 'size-6 border border-line' };
const IN_HEADER = { place: 'relative', button: 'h-8 min-w-8 px-2' };

interface DownloadMenuProps {
  kind: 'table' | 'chart' | 'worksheet';
  /** As the `menu` of a card, where all but a table's are by default. */
  isInHeader?: boolean;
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
export function DownloadMenu({ kind, isInHeader = kind !== 'table', name, content }: DownloadMenuProps) {
  const t = useTranslations('downloads');
  const id = useId();
  const button = useRef<HTMLButtonElement>(null);
  const panel = useRef<HTMLDivElement>(null);
  const [opened, setOpened] = useState<{ Choices: typeof Choices; content: Content } | 'failed' | null>(null);
  const [isCopied, setIsCopied] = useState(false);
  const isHydrated = useIsHydrated();
  const look = isInHeader ? IN_HEADER : ON_EDGE;

  useEffect(() => {
    if (!isCopied) return;
    const timer = setTimeout(() => setIsCopied(false), CONFIRMATION_MS);
    return () => clearTimeout(timer);
  }, [isCopied]);

  function onBeforeToggle({ newState, currentTarget }: ToggleEvent<HTMLDivElement>) {
    setOpened(null);
    if (newState === 'open') place(currentTarget, button.current!);
  }

  async function onToggle({ newState, currentTarget }: ToggleEvent<HTMLDivElement>) {
    if (newState !== 'open' || !content) return;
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
    <div className={clsx('print:hidden', look.place)}>
      {/* eslint-disable-next-line jsx-a11y/role-supports-aria-props -- ARIA 1.3 allows a description on any element. */}
      <button
        ref={button}
        type="button"
        popoverTarget={id}
        disabled={!isHydrated || !content}
        title={t(`open.${kind}`)}
        aria-description={name}
        className={clsx(
          'flex items-center justify-center gap-1.5 rounded-md bg-white text-sm font-medium text-muted after:absolute after:-inset-1.5 enabled:hover:bg-accent-soft enabled:hover:text-accent',
          look.button,
        )}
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
        onToggle={onToggle}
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
