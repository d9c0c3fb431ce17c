import { getLocale } from 'next-intl/server';
import { Reference } from '@/components/reference/reference';
import { pageWidthClass } from '@/components/shell/top-bar';
import { titled } from '@/lib/i18n/page-title';
import { referenceOf, referencePreface } from '@/lib/i18n/reference';
import { messagesFor } from '@/lib/i18n/translator';
import { enterAccount } from '@/lib/server/doors/page';

export const generateMetadata = titled((t) => t('reference.title'));

export default async function ReferencePage() {
  await enterAccount();
  const locale = await getLocale();
  const texts = messagesFor(locale).reference;
  const { intro, conventions } = referencePreface(locale);
  return (
    <main className={`${pageWidthClass} py-6`}>
      <header className="max-w-4xl space-y-1.5">
        <h1 className="text-2xl font-semibold tracking-tight">{texts.title}</h1>
        <p className="text-sm">{intro}</p>
        <p className="text-xs text-muted">{conventions}</p>
      </header>
      <Reference sections={referenceOf(locale)} texts={texts} />
    </main>
  );
}
