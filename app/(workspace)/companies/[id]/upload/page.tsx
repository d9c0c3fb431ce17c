import { getLocale, getTranslations } from 'next-intl/server';
import { unitOptions } from '@/components/review/model';
import { Uploader } from '@/components/upload/uploader';
import { TEMPLATE_FORMS } from '@/lib/core/statements/forms';
import { titled } from '@/lib/i18n/page-title';
import { enterCompany } from '@/lib/server/doors/page';
import { listPlanNames } from '@/lib/server/dossier/list-plan-names';
import { previewUploadAction, storeUploadAction } from '../actions';
import type { CompanyPageProps } from '../props';

export const generateMetadata = titled((t) => t('company.upload'));

export default async function UploadPage({ params, searchParams }: CompanyPageProps) {
  const { id } = await params;
  const planNames = await listPlanNames(await enterCompany('statements:upload', id));
  const t = await getTranslations('forms.sets');
  const scenario = (await searchParams).scenario === 'plan' ? 'plan' : 'actual';
  return (
    <Uploader
      key={scenario}
      companyId={id}
      actions={{ preview: previewUploadAction.bind(null, id), store: storeUploadAction.bind(null, id) }}
      scenario={scenario}
      units={unitOptions(await getLocale())}
      templates={TEMPLATE_FORMS.map((value) => ({ value, label: t(value) }))}
      planNames={planNames}
    />
  );
}
