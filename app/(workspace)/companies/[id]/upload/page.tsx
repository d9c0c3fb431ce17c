import { getLocale, getTranslations } from 'next-intl/server';
import { Uploader } from '@/components/upload/uploader';
import { createFormat, SCALE_IDS, SCALES } from '@/lib/i18n/format';
import { titled } from '@/lib/i18n/page-title';
import { enterCompany } from '@/lib/server/doors/page';
import { listPlanNames } from '@/lib/server/dossier/list-plan-names';
import { previewUploadAction, storeUploadAction } from '../actions';
import type { CompanyPageProps } from '../props';

export const generateMetadata = titled((t) => t('company.upload'));

const YEARS_OFFERED = 20;

function recentPeriods(): string[] {
  const nextYear = new Date().getFullYear() + 1;
  const years = Array.from({ length: YEARS_OFFERED }, (_, back) => nextYear - back);
  return years.flatMap((year) =>
    ['', '-YTD09', '-H1', '-Q4', '-Q3', '-Q2', '-Q1'].map((part) => `${year}${part}`),
  );
}

export default async function UploadPage({ params, searchParams }: CompanyPageProps) {
  const { id } = await params;
  const planNames = await listPlanNames(await enterCompany('statements:upload', id));
  const t = await getTranslations('formats.scale');
  const format = createFormat(await getLocale());
  const scenario = (await searchParams).scenario === 'plan' ? 'plan' : 'actual';
  return (
    <Uploader
      key={scenario}
      actions={{ preview: previewUploadAction.bind(null, id), store: storeUploadAction.bind(null, id) }}
      scenario={scenario}
      units={SCALE_IDS.map((scale) => ({ value: String(SCALES[scale]), label: t(scale) }))}
      periods={recentPeriods().map((value) => ({ value, label: format.period(value) }))}
      planNames={planNames}
    />
  );
}
