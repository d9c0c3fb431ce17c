import { getLocale } from 'next-intl/server';
import { DeadLink } from '@/components/requests/dead-link';
import { Sender } from '@/components/requests/sender';
import { unitOptions } from '@/components/review/model';
import { titled } from '@/lib/i18n/page-title';
import { describeLink } from '@/lib/server/requests/borrower';
import { previewForBorrowerAction, sendSubmissionAction } from '../actions';

export const generateMetadata = titled((t) => t('requests.send.title'));

export default async function SendPage({ params }: { params: Promise<{ secret: string }> }) {
  const { secret } = await params;
  const link = await describeLink(secret);
  if (!link) return <DeadLink />;
  return (
    <Sender
      secret={secret}
      link={link}
      preview={previewForBorrowerAction}
      send={sendSubmissionAction}
      units={unitOptions(await getLocale())}
    />
  );
}
