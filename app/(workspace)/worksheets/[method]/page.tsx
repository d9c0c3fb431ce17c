import { notFound } from 'next/navigation';
import { getLocale } from 'next-intl/server';
import { pageWidthClass } from '@/components/shell/top-bar';
import { Worksheet } from '@/components/worksheet/worksheet';
import { isMethodId } from '@/lib/core/methods/registry';
import { titled } from '@/lib/i18n/page-title';
import { enterWorkspace } from '@/lib/server/doors/page';
import { wordsOf } from '@/lib/worksheets/words';

export const generateMetadata = titled((t) => t('worksheet.title'));

export default async function WorksheetPage({ params }: { params: Promise<{ method: string }> }) {
  await enterWorkspace('workspace:read');
  const { method } = await params;
  if (!isMethodId(method)) notFound();
  const words = wordsOf(method, await getLocale());
  return (
    <main className={`${pageWidthClass} space-y-4 py-6`}>
      <header>
        <h1 className="text-2xl font-semibold tracking-tight">{words.name}</h1>
        <p className="mt-1 text-muted">{words.question}</p>
      </header>
      <Worksheet key={method} id={method} words={words} />
    </main>
  );
}
