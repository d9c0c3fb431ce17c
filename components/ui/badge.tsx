import clsx from 'clsx';
import type { ReactNode } from 'react';

export const TONE_CLASSES = {
  bad: 'bg-bad-soft text-bad',
  watch: 'bg-watch-soft text-watch',
  good: 'bg-good-soft text-good',
  info: 'bg-accent-soft text-accent',
  plain: 'bg-slate-100 text-muted',
};

export function Badge({
  tone = 'plain',
  children,
}: {
  tone?: keyof typeof TONE_CLASSES;
  children: ReactNode;
}) {
  return (
    <span
      className={clsx(
        'inline-flex items-center gap-1 rounded-md px-2 py-0.5 text-xs font-medium whitespace-nowrap',
        TONE_CLASSES[tone],
      )}
    >
      {children}
    </span>
  );
}
