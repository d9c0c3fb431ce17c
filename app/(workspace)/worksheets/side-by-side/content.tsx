import { Columns2 } from 'lucide-react';
import { getLocale } from 'next-intl/server';
import { EmptyState } from '@/components/ui/empty-state';
import { MOST_SIDE_BY_SIDE } from '@/components/worksheets/addresses';
import { Heading } from '@/components/worksheets/heading';
import { SideBySide } from '@/components/worksheets/side-by-side';
import { sideBySideModel } from '@/components/worksheets/side-by-side-model';
import { loadMethod } from '@/lib/core/methods/registry';
import type { Locale } from '@/lib/i18n/locales';
import { translatorFor } from '@/lib/i18n/translator';
import { enterCompany, leaveIfRefused } from '@/lib/server/doors/page';
import { currentSources } from '@/lib/server/worksheets/company-figures';
import { readWorksheet, type Reader } from '@/lib/server/worksheets/read-worksheets';
import { wordsOf } from '@/lib/worksheets/words';
import { companyIdOf, type Query } from '../shared';

async function readSide(access: Reader, id: string, locale: Locale) {
  const worksheet = await readWorksheet(access, id).catch(leaveIfRefused);
  const { company, contents } = worksheet;
  const current =
    company && (await currentSources(await enterCompany('company:read', company.id), worksheet, locale));
  const isStale = Object.values(contents.sources).some(
    ({ reference, value }) => current?.[reference]?.value !== value,
  );
  return { ...worksheet, isStale };
}

export async function sideBySide(access: Reader, query: Query) {
  const locale = await getLocale();
  const t = translatorFor(locale);
  const ids = [...new Set([query.saved ?? []].flat())];
  const sides =
    ids.length > MOST_SIDE_BY_SIDE ? [] : await Promise.all(ids.map((id) => readSide(access, id, locale)));
  const id = sides[0]?.method;
  const heading = { title: t('saved.sideBySide.title'), companyId: companyIdOf(access) };
  if (!id || sides.length < 2 || sides.some(({ method }) => method !== id))
    return (
      <div className="space-y-4">
        <Heading {...heading} lines={[]} />
        <EmptyState
          icon={Columns2}
          title={t('saved.sideBySide.choose')}
          text={t('saved.list.howToCompare', { most: MOST_SIDE_BY_SIDE })}
        />
      </div>
    );
  const words = wordsOf(id, locale);
  return (
    <div className="space-y-4">
      <Heading {...heading} lines={[words.name]} />
      <SideBySide model={sideBySideModel(await loadMethod(id), words, sides)} />
    </div>
  );
}
