import Link from 'next/link';
import { notFound } from 'next/navigation';
import { getLocale } from 'next-intl/server';
import { CardForm, MostPoints } from '@/components/credit/card-form';
import { CardHistory } from '@/components/credit/card-history';
import { Form, Submit } from '@/components/ui/form';
import { Notice } from '@/components/ui/notice';
import { typedCard } from '@/lib/core/credit/card-form';
import { CARD_TEXTS } from '@/lib/i18n/credit-forms';
import { titled } from '@/lib/i18n/page-title';
import { translatorFor } from '@/lib/i18n/translator';
import { slotSchema } from '@/lib/server/credit/save-scorecard';
import { historyOf } from '@/lib/server/credit/scorecards';
import { startingCard } from '@/lib/server/credit/starting-card';
import { enterWorkspace } from '@/lib/server/doors/page';
import { slotName } from '@/lib/tabs/credit/card-names';
import { wordsFrom } from '@/lib/worksheets/words';
import type { CompanyPageProps } from '../../companies/[id]/props';
import { retireScorecardAction, saveScorecardAction } from '../actions';

export const generateMetadata = titled((t) => t('credit.cards.title'));

export default async function ScorecardPage({ searchParams }: Pick<CompanyPageProps, 'searchParams'>) {
  const { workspaceId, permissions } = await enterWorkspace('workspace:read');
  const [query, locale] = [await searchParams, await getLocale()];
  const slot = slotSchema.safeParse(query).data ?? notFound();
  const from = String(query.from ?? '');
  const [versions, borrowed] = await Promise.all([
    historyOf(workspaceId, slot),
    startingCard(workspaceId, from),
  ]);
  const [t, words] = [translatorFor(locale), wordsFrom(CARD_TEXTS, locale)];
  const revision = versions[0]?.version ?? 0;
  const lastKept = versions.find(({ criteria }) => criteria.length > 0);
  const isInForce = lastKept?.version === revision;
  const mayEdit = permissions.includes('scorecards:manage');
  if (!mayEdit && revision === 0) notFound();
  const slotFields = Object.entries(slot).map(([name, value]) => (
    <input key={name} type="hidden" name={name} value={value} />
  ));

  return (
    <main key={workspaceId} className="mx-auto max-w-5xl space-y-4 px-4 py-6">
      <div>
        <Link href="/scorecards" className="text-sm font-medium text-accent underline">
          {t('credit.cards.title')}
        </Link>
        <h1 className="mt-1 text-xl font-semibold tracking-tight sm:text-2xl">{slotName(slot, t)}</h1>
      </div>
      {mayEdit && (
        <>
          {borrowed && from.startsWith('preset') && (
            <Notice tone="watch">{t('credit.cards.presetWarning')}</Notice>
          )}
          {borrowed && isInForce && (
            <Notice tone="info">{t('credit.cards.replaces', { version: revision })}</Notice>
          )}
          <CardForm
            key={`${slot.sector} ${slot.size} ${from}`}
            {...{ words, revision }}
            start={typedCard(borrowed ?? lastKept ?? { criteria: [], grades: [] })}
            save={saveScorecardAction}
            sections={[
              {
                title: t('credit.cards.version', { version: revision + 1 }),
                keys: ['criteria', 'grades', 'note'],
              },
            ]}
          >
            {slotFields}
            <Submit>{t('credit.cards.saveAs', { version: revision + 1 })}</Submit>
            <MostPoints label={t('credit.cards.most')} />
          </CardForm>
        </>
      )}
      {revision > 0 && <CardHistory {...{ versions, words }} isOpen={!mayEdit} />}
      {mayEdit && isInForce && (
        <Form
          action={retireScorecardAction}
          revision={revision}
          className="flex flex-wrap items-center gap-3"
        >
          {slotFields}
          <Submit tone="danger">{t('credit.cards.retire')}</Submit>
          <p className="text-sm text-muted">{t('credit.cards.retireHelp')}</p>
        </Form>
      )}
    </main>
  );
}
