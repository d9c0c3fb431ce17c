'use client';

import { Languages } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { useLocale, useTranslations } from 'next-intl';
import { LOCALE_COOKIE } from '@/lib/i18n/locales';
import { Button } from '../ui/button';
import { useIsHydrated } from '../ui/form';

const YEAR_SECONDS = 365 * 24 * 60 * 60;

/** Each language is offered in its own words, for a reader who does not know the current one. */
const OTHER = { vi: { locale: 'en', name: 'English' }, en: { locale: 'vi', name: 'Tiếng Việt' } };

export function LanguageSwitch({ className }: { className?: string }) {
  const router = useRouter();
  const other = OTHER[useLocale()];
  const t = useTranslations('common');
  function change() {
    if (document.querySelector('[data-unsaved]') && !window.confirm(t('discardsInput'))) return;
    const secure = location.protocol === 'https:' ? '; secure' : '';
    document.cookie = `${LOCALE_COOKIE}=${other.locale}; path=/; max-age=${YEAR_SECONDS}; samesite=lax${secure}`;
    router.refresh();
  }
  return (
    <Button
      tone="quiet"
      lang={other.locale}
      onClick={change}
      disabled={!useIsHydrated()}
      className={className}
    >
      <Languages />
      {other.name}
    </Button>
  );
}
