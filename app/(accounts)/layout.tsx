import { Check } from 'lucide-react';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { LanguageSwitch } from '@/components/shell/language-switch';
import { Logo } from '@/components/shell/logo';

export default async function AccountsLayout({ children }: { children: ReactNode }) {
  const t = await getTranslations('accounts');
  return (
    <div className="grid min-h-dvh bg-white lg:grid-cols-2">
      <div className="flex flex-col p-5 sm:p-8">
        <header className="flex items-center justify-between">
          <Logo />
          <LanguageSwitch />
        </header>
        <main className="m-auto w-full max-w-sm py-10">{children}</main>
      </div>
      <aside className="flex flex-col justify-center bg-linear-to-br from-accent-deep to-accent p-16 text-white max-lg:hidden">
        <p className="max-w-lg text-3xl leading-snug font-semibold tracking-tight text-balance">
          {t('promise')}
        </p>
        <ul className="mt-8 max-w-lg space-y-4 text-accent-soft">
          {(['reads', 'explains', 'honest'] as const).map((point) => (
            <li key={point} className="flex gap-3">
              <Check className="mt-1 size-4 shrink-0" />
              {t(`points.${point}`)}
            </li>
          ))}
        </ul>
      </aside>
    </div>
  );
}
