import { getTranslations } from 'next-intl/server';
import { NeedsUpload } from '@/components/analysis/tab-frame';
import { ShareList } from '@/components/sharing/share-list';
import { TermsFields } from '@/components/sharing/terms-fields';
import { Card } from '@/components/ui/card';
import { Submit } from '@/components/ui/form';
import { TellingForm } from '@/components/ui/shown-once';
import { titled } from '@/lib/i18n/page-title';
import { enterCompany } from '@/lib/server/doors/page';
import { listShares, shareablePeriods } from '@/lib/server/sharing/list-shares';
import { SHARE_LIFETIMES } from '@/lib/server/sharing/terms';
import type { CompanyPageProps } from '../props';
import { changeShareAction, createShareAction, revokeShareAction } from './actions';

export const generateMetadata = titled((t) => t('tabs.sharing'));

export default async function SharingPage({ params }: CompanyPageProps) {
  const { id } = await params;
  const access = await enterCompany('shares:manage', id);
  const [shares, periods] = await Promise.all([listShares(access), shareablePeriods(access)]);
  const t = await getTranslations('sharing');
  if (periods.length === 0 && shares.length === 0)
    return <NeedsUpload companyId={id} title={t('nothingToShare')} text={t('nothingToShareText')} />;
  const choices = { periods, lifetimes: SHARE_LIFETIMES };
  return (
    <div className="grid items-start gap-4 lg:grid-cols-2">
      <Card title={t('newTitle')} subtitle={t('newHelp')}>
        <TellingForm action={createShareAction.bind(null, id)} clears>
          <TermsFields {...choices} />
          <Submit>{t('makeLink')}</Submit>
        </TellingForm>
      </Card>
      <Card title={t('listTitle')}>
        <ShareList
          shares={shares}
          choices={choices}
          change={changeShareAction.bind(null, id)}
          revoke={revokeShareAction.bind(null, id)}
        />
      </Card>
    </div>
  );
}
