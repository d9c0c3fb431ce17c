import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { LanguageSwitch } from '@/components/shell/language-switch';
import { Logo } from '@/components/shell/logo';
import { pageWidthClass } from '@/components/shell/top-bar';

/** The address holds a secret. */
export const metadata: Metadata = { robots: { index: false }, referrer: 'same-origin' };

export default function SendLayout({ children }: { children: ReactNode }) {
  return (
    <>
      <header className="border-b border-line bg-white">
        <div className={`${pageWidthClass} flex h-14 items-center justify-between`}>
          <Logo />
          <LanguageSwitch />
        </div>
      </header>
      <main className={`${pageWidthClass} py-5 sm:py-7`}>{children}</main>
    </>
  );
}
