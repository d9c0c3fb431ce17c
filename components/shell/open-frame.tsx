import type { ReactNode } from 'react';
import { LanguageSwitch } from './language-switch';
import { Logo } from './logo';
import { pageWidthClass } from './top-bar';

/** Around a full-width page that needs no account. */
export function OpenFrame({ children }: { children: ReactNode }) {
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
