import { getLocale } from 'next-intl/server';
import { Entry } from '@/components/entry/entry';
import { blankStart, startFrom } from '@/components/entry/starting-point';
import { unitOptions } from '@/components/review/model';
import { titled } from '@/lib/i18n/page-title';
import { enterCompany } from '@/lib/server/doors/page';
import { listPlanNames } from '@/lib/server/dossier/list-plan-names';
import { readFiledStatements } from '@/lib/server/versions/read-versions';
import { previewUploadAction, storeUploadAction } from '../actions';
import type { CompanyPageProps } from '../props';

export const generateMetadata = titled((t) => t('entry.title'));

export default async function EntryPage({ params, searchParams }: CompanyPageProps) {
  const { id } = await params;
  const access = await enterCompany('statements:upload', id);
  const { statement, scenario } = await searchParams;
  const locale = await getLocale();
  const [stored] = (await readFiledStatements(access, [String(statement)])).values();
  const start = stored
    ? startFrom(stored, locale)
    : blankStart(new Date().getFullYear(), scenario === 'plan' ? 'plan' : 'actual');
  return (
    <Entry
      key={start.basedOn}
      actions={{ preview: previewUploadAction.bind(null, id), store: storeUploadAction.bind(null, id) }}
      start={start}
      units={unitOptions(locale)}
      planNames={await listPlanNames(access)}
    />
  );
}
