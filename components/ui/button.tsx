import clsx from 'clsx';
import Link from 'next/link';
import type { ComponentProps } from 'react';

const TONES = {
  primary: 'bg-accent text-white hover:bg-accent-deep',
  secondary: 'border border-slate-300 bg-white text-ink hover:bg-wash',
  danger: 'border border-bad/40 bg-white text-bad hover:bg-bad-soft',
  quiet: 'text-accent hover:bg-accent-soft',
};

export type ButtonTone = keyof typeof TONES;

export const buttonClass = (tone: ButtonTone, className?: string) =>
  clsx(
    'inline-flex min-h-10 items-center justify-center gap-2 rounded-lg px-3.5 text-sm font-medium whitespace-nowrap transition-colors disabled:opacity-60 print:hidden [&_svg]:size-4 [&_svg]:shrink-0',
    TONES[tone],
    className,
  );

export function Button({
  tone = 'secondary',
  className,
  ...props
}: ComponentProps<'button'> & { tone?: ButtonTone }) {
  return <button type="button" className={buttonClass(tone, className)} {...props} />;
}

export function ButtonLink({
  tone = 'secondary',
  className,
  ...props
}: ComponentProps<typeof Link> & { tone?: ButtonTone }) {
  return <Link className={buttonClass(tone, className)} {...props} />;
}
