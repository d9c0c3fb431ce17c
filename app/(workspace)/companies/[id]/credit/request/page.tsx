import { getLocale, getTranslations } from 'next-intl/server';
import { AssessmentForm } from '@/components/credit/assessment-form';
import { ButtonLink } from '@/components/ui/button';
import { Submit } from '@/components/ui/form';
import type { RawGroup } from '@/lib/core/methods/fields';
import { titled } from '@/lib/i18n/page-title';
import { openAssessmentForm } from '@/lib/server/credit/assessment-form';
import { enterCompany } from '@/lib/server/doors/page';
import { creditQuerySchema, creditSearch } from '@/lib/tabs/credit/tab';
import type { CompanyPageProps } from '../../props';
import { saveAssessmentAction } from '../actions';

export const generateMetadata = titled((t) => t('credit.request.title'));

const SECTIONS = [
  ['request', ['request', 'collateral']],
  ['scores', ['sector', 'size', 'years']],
  ['limit', ['turnsBasis', 'plannedTurns', 'ownWorkingCapital', 'otherFunding']],
  ['stress', ['scenarioId', 'minimumDscr', 'stresses']],
] as const;

export default async function RequestPage({ params, searchParams }: CompanyPageProps) {
  const { id } = await params;
  const access = await enterCompany('credit:write', id);
  const t = await getTranslations('credit');
  const { start, ...form } = await openAssessmentForm(access, await getLocale());
  const cameFrom = creditSearch(creditQuerySchema.parse(await searchParams));
  return (
    <div className="max-w-6xl space-y-4">
      <div>
        <h2 className="text-lg font-semibold">{t('request.formTitle')}</h2>
        <p className="mt-0.5 text-sm text-muted">
          {t('request.formHelp')} {access.grant && t('privateNote')}
        </p>
      </div>
      <AssessmentForm
        {...form}
        start={start as unknown as RawGroup}
        save={saveAssessmentAction.bind(null, id)}
        sections={SECTIONS.map(([name, keys]) => ({ title: t(`request.sections.${name}`), keys: [...keys] }))}
      >
        {[...cameFrom].map(([name, value]) => (
          <input key={name} type="hidden" name={name} value={value} />
        ))}
        <Submit>{t('request.save')}</Submit>
        <ButtonLink tone="quiet" href={`/companies/${id}/credit?${cameFrom}`}>
          {t('request.back')}
        </ButtonLink>
      </AssessmentForm>
    </div>
  );
}
