import { ListChecks } from 'lucide-react';
import Link from 'next/link';
import { useLocale, useTranslations } from 'next-intl';
import { basisOf } from '@/lib/core/credit/grade';
import { SLOT_SECTORS, SLOT_SIZES } from '@/lib/core/credit/scorecard';
import { CARD_SIZES } from '@/lib/core/methods/credit/credit-scorecard';
import { lowerFirst } from '@/lib/i18n/names';
import { translatorFor } from '@/lib/i18n/translator';
import type { CardVersion } from '@/lib/server/credit/scorecards';
import { cardPath, slotName } from '@/lib/tabs/credit/card-names';
import { Allowed } from '../ui/allowed';
import { Badge } from '../ui/badge';
import { Button } from '../ui/button';
import { Card } from '../ui/card';
import { EmptyState } from '../ui/empty-state';
import { SelectField } from '../ui/field';
import { Notice } from '../ui/notice';
import { Row, Rows } from '../ui/rows';
import { useDates } from '../ui/use-dates';

function NewCard({ cards }: { cards: CardVersion[] }) {
  const t = useTranslations('credit.cards');
  const all = translatorFor(useLocale());
  const starts = [
    ...cards.map((card) => ({
      value: `${card.sector}.${card.size}.${card.version}`,
      label: slotName(card, all),
    })),
    ...CARD_SIZES.map((size) => ({
      value: `preset.${size}`,
      label: t('preset', { size: lowerFirst(t(`sizes.${size}`)) }),
    })),
    { value: 'blank', label: t('blank') },
  ];
  return (
    <Card title={t('create')} subtitle={t('mapping')}>
      <form action="/scorecards/edit" className="grid items-end gap-3 md:grid-cols-[1fr_1fr_1.8fr_auto]">
        <SelectField
          name="sector"
          label={t('sector')}
          options={SLOT_SECTORS.map((value) => ({ value, label: t(`sectors.${value}`) }))}
        />
        <SelectField
          name="size"
          label={t('forSize')}
          options={SLOT_SIZES.map((value) => ({ value, label: t(`sizes.${value}`) }))}
        />
        <SelectField name="from" label={t('from')} options={starts} />
        <Button type="submit" tone="primary">
          {t('next')}
        </Button>
      </form>
    </Card>
  );
}

/** `latest` has the highest version of each card. */
export function CardList({ latest }: { latest: CardVersion[] }) {
  const t = useTranslations('credit.cards');
  const all = translatorFor(useLocale());
  const { day } = useDates();
  const inForce = latest.filter(({ criteria }) => criteria.length > 0);
  return (
    <>
      <Notice tone="info">{t(`basis.${basisOf(inForce)}`)}</Notice>
      {latest.length === 0 ? (
        <EmptyState icon={ListChecks} title={t('emptyTitle')} text={t('emptyText')} />
      ) : (
        <Card title={t('inForce')}>
          <Rows label={t('inForce')}>
            {latest.map((card) => (
              <Row
                key={cardPath(card)}
                title={
                  <>
                    <Link href={cardPath(card)} className="text-accent underline">
                      {slotName(card, all)}
                    </Link>
                    {inForce.includes(card) ? (
                      <Badge tone="info">{t('version', { version: card.version })}</Badge>
                    ) : (
                      <Badge>{t('retired')}</Badge>
                    )}
                  </>
                }
                detail={[
                  ...(inForce.includes(card)
                    ? [t('size', { ratios: card.criteria.length, grades: card.grades.length })]
                    : []),
                  card.authorName,
                  day(new Date(card.savedAt)),
                ].join(' · ')}
              />
            ))}
          </Rows>
        </Card>
      )}
      <Allowed to="scorecards:manage">
        <NewCard cards={inForce} />
      </Allowed>
    </>
  );
}
