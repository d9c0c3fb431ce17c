import type { Metadata } from 'next';
import { NextIntlClientProvider } from 'next-intl';
import { getLocale, getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { browserMessages } from '@/lib/i18n/browser-messages';
import './globals.css';

export async function generateMetadata(): Promise<Metadata> {
  const t = await getTranslations('accounts');
  return { title: { default: 'Candoi', template: '%s · Candoi' }, description: t('promise') };
}

export default async function RootLayout({ children }: { children: ReactNode }) {
  const locale = await getLocale();
  return (
    <html lang={locale}>
      <body>
        <NextIntlClientProvider messages={browserMessages(locale)}>
          {/* A field keeps its text, and "1.250" would change its meaning with the language: start afresh. */}
          <div key={locale}>{children}</div>
        </NextIntlClientProvider>
      </body>
    </html>
  );
}
