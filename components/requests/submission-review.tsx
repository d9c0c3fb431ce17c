'use client';

import { ArrowLeft, Download } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { useTranslations } from 'next-intl';
import type { ActionResult } from '@/lib/server/doors/action';
import type { ListedSubmission } from '@/lib/server/requests/submissions';
import { ButtonLink } from '../ui/button';
import { Card } from '../ui/card';
import { Disclosure } from '../ui/disclosure';
import type { Option } from '../ui/field';
import { useIsHydrated, type FormAction } from '../ui/form';
import { Notice } from '../ui/notice';
import { useDates } from '../ui/use-dates';
import { Desk } from '../upload/desk';
import { ReadingOptions } from '../upload/file-chooser';
import { Outcome } from '../upload/outcome';
import { Lines } from '../upload/preview';
import type { PreviewModel } from '../upload/preview-model';
import { useUpload, withFields, type UploadActions, type UploadRequest } from '../upload/use-upload';
import { AskFirst } from './ask-first';
import type { Claims } from './claims-model';
import { Quote } from './message';

function BorrowersWord({ claims: { stated, edits, others } }: { claims: Claims }) {
  const t = useTranslations('requests.claims');
  return (
    <>
      <Notice tone="watch">
        <p className="font-semibold">{t('title')}</p>
        <Lines lines={stated} />
        {edits.length > 0 && (
          <>
            <p className="pt-1 font-semibold">{t('edits', { count: edits.length })}</p>
            <Lines lines={edits} />
          </>
        )}
      </Notice>
      {others.length > 0 && (
        <div className="text-sm wrap-anywhere">
          <Disclosure summary={t('others', { count: others.length })} isOpen>
            <Lines lines={others} />
          </Disclosure>
        </div>
      )}
    </>
  );
}

interface SubmissionReviewProps {
  companyId: string;
  submission: ListedSubmission;
  claims: Claims;
  initial: Partial<UploadRequest>;
  held: ActionResult<PreviewModel>;
  actions: UploadActions & { decline: FormAction };
  units: Option[];
  planNames: string[];
}

export function SubmissionReview(props: SubmissionReviewProps) {
  const { companyId, submission, claims, initial, held, actions, units, planNames } = props;
  const { id: submissionId, files, note, createdAt } = submission;
  const t = useTranslations('requests');
  const router = useRouter();
  const { moment } = useDates();
  const requests = `/companies/${companyId}/requests`;

  async function accept(form: FormData) {
    const result = await withFields(actions.store, { submissionId })(form);
    if (result.ok || result.error.code === 'alreadyReviewed') router.refresh();
    return result;
  }

  const upload = useUpload(
    { preview: withFields(actions.preview, { submissionId }), store: accept },
    initial,
    { held },
  );
  return (
    <fieldset disabled={!useIsHydrated()} className="min-w-0 space-y-3">
      <ButtonLink tone="quiet" href={requests}>
        <ArrowLeft />
        {t('review.back')}
      </ButtonLink>
      <Desk
        upload={upload}
        side={
          <Card title={t('review.title')} subtitle={t('inbox.sent', { moment: moment(createdAt) })}>
            <ul aria-label={t('review.originals')} className="text-sm">
              {files.map(({ id, name }) => (
                <li key={id}>
                  <a
                    href={`${requests}/${submissionId}/files/${id}`}
                    download
                    className="inline-flex items-center gap-2 py-1 wrap-anywhere text-accent underline"
                  >
                    <Download className="size-4 shrink-0" />
                    {name}
                  </a>
                </li>
              ))}
            </ul>
            {note && <Quote label={t('review.note')} text={note} />}
            <BorrowersWord claims={claims} />
            <ReadingOptions upload={upload} units={units} />
            <AskFirst
              label={t('review.decline')}
              question={t('review.declineQuestion')}
              action={actions.decline}
              field={{ name: 'submissionId', value: submissionId }}
            />
          </Card>
        }
      >
        <Outcome upload={upload} planNames={planNames} confirmLabel={t('review.accept')} />
      </Desk>
    </fieldset>
  );
}
