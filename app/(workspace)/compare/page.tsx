import { getLocale } from 'next-intl/server';
import { compareQuerySchema } from '@/components/compare/query';
import { SideBySide } from '@/components/compare/side-by-side';
import { sideBySideModel } from '@/components/compare/side-by-side-model';
import { titled } from '@/lib/i18n/page-title';
import { enterWorkspace } from '@/lib/server/doors/page';
import { readSideBySide } from '@/lib/server/peers/read-compared';
import { findCompaniesToCompareAction } from './actions';

export const generateMetadata = titled((t) => t('peers.title'));

export default async function SideBySidePage({ searchParams }: { searchParams: Promise<unknown> }) {
  const access = await enterWorkspace('company:read');
  const query = compareQuerySchema.parse(await searchParams);
  const model = sideBySideModel(await readSideBySide(access, query), query, await getLocale());
  return <SideBySide model={model} search={findCompaniesToCompareAction} />;
}
