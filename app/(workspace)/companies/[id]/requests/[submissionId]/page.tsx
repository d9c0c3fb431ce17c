import { getLocale } from 'next-intl/server';
import { claimsModel } from '@/components/requests/claims-model';
import { Reviewed } from '@/components/requests/reviewed';
import { SubmissionReview } from '@/components/requests/submission-review';
import { unitOptions } from '@/components/review/model';
import { titled } from '@/lib/i18n/page-title';
import { enterCompany, leaveIfRefused } from '@/lib/server/doors/page';
import { listPlanNames } from '@/lib/server/dossier/list-plan-names';
import { readSubmission } from '@/lib/server/requests/submissions';
import { acceptSubmissionAction, declineSubmissionAction, previewSubmissionAction } from '../actions';

export const generateMetadata = titled((t) => t('requests.review.title'));

export default async function SubmissionPage({
  params,
}: {
  params: Promise<Record<'id' | 'submissionId', string>>;
}) {
  const { id, submissionId } = await params;
  const access = await enterCompany('requests:manage', id);
  const { choices, ...submission } = await readSubmission(access, submissionId).catch(leaveIfRefused);
  if (submission.status !== 'waiting') return <Reviewed companyId={id} status={submission.status} />;

  const locale = await getLocale();
  const { scenario, answers, unit, scope, origin, planName } = choices;
  const initial = {
    scenario,
    answers,
    unit: unit ?? '',
    scope: scope ?? '',
    origin: origin ?? '',
    planName: planName ?? '',
  };
  return (
    <SubmissionReview
      companyId={id}
      submission={submission}
      claims={claimsModel(choices, locale)}
      initial={initial}
      held={await previewSubmissionAction(id, { ...initial, answers: JSON.stringify(answers), submissionId })}
      actions={{
        preview: previewSubmissionAction.bind(null, id),
        store: acceptSubmissionAction.bind(null, id),
        decline: declineSubmissionAction.bind(null, id),
      }}
      units={unitOptions(locale)}
      planNames={await listPlanNames(await enterCompany('statements:upload', id))}
    />
  );
}
